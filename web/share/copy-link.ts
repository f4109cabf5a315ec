import { publicAddress } from "../embed/outputs.ts";
import { copy } from "../export/deliver.ts";
import type { Session } from "../session.ts";
import { pageAddress } from "./links.ts";

/** A page that runs from the user's own computer links to the hosted copy, if it has been told of one. */
export async function copyLink(session: Session, title: string, fragment: string): Promise<void> {
  const hosted = publicAddress(pageAddress()) ?? publicAddress(session.hostedAddress);
  await copy(session, title, (hosted?.href ?? pageAddress()) + fragment);
  const { notice } = session.glance;
  if (hosted || notice?.severity !== "info") return;
  const advice =
    "It works only on this computer, where this page runs. Others can paste it into Open / paste. To send them a page, use Share → Embed.";
  session.show({ notice: { ...notice, severity: "warning", lines: [advice] } });
}

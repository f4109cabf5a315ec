# Eigen is only headers, so the host's copy also serves the WebAssembly build.
find_package(Eigen3 REQUIRED NO_MODULE NO_CMAKE_FIND_ROOT_PATH)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(dispatch ${sources})
target_include_directories(dispatch PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_compile_features(dispatch PUBLIC cxx_std_20)
target_link_libraries(dispatch PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen>)

if(EMSCRIPTEN)
  # The download is kept small by compiling for size, except where the arithmetic is.
  # With -Oz, Emscripten forbids all inlining unless told otherwise, which makes the code both larger and far slower.
  target_compile_options(dispatch PRIVATE -Oz -sINLINING_LIMIT=0)
  set_source_files_properties(solve/describe.cpp solve/envelope.cpp solve/lagrangian.cpp solve/linear_algebra.cpp
    solve/price_search.cpp solve/verify.cpp model/curve.cpp model/losses.cpp model/polynomial.cpp model/problem.cpp
    document/value.cpp PROPERTIES COMPILE_OPTIONS -O2)
  set_source_files_properties(solve/exact.cpp solve/global_search.cpp model/validate.cpp document/node.cpp
    document/read_problem.cpp PROPERTIES COMPILE_OPTIONS -Os)
endif()

if(NOT EMSCRIPTEN)
  include(CMakePackageConfigHelpers)
  include(GNUInstallDirs)
  set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/EconomicDispatch)
  set_target_properties(dispatch PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
  install(TARGETS dispatch EXPORT targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/dispatch)
  install(DIRECTORY ./ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/dispatch FILES_MATCHING PATTERN *.hpp)
  install(EXPORT targets NAMESPACE dispatch:: FILE EconomicDispatchConfig.cmake DESTINATION ${package_folder})
  write_basic_package_version_file(EconomicDispatchConfigVersion.cmake COMPATIBILITY SameMajorVersion)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/EconomicDispatchConfigVersion.cmake DESTINATION ${package_folder})
endif()

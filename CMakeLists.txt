# For FetchContent and add_subdirectory. Builds with cargo while CMake configures, then loads the
# package that `make install` would install, so that both routes give the same targets.
cmake_minimum_required(VERSION 3.24)
project(bottleneck LANGUAGES NONE)

file(GLOB_RECURSE sources src/* include/* packaging/*)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS Cargo.toml Cargo.lock ${sources})

execute_process(
  COMMAND sh "${PROJECT_SOURCE_DIR}/packaging/stage.sh" "${PROJECT_BINARY_DIR}"
  COMMAND_ERROR_IS_FATAL ANY)
include("${PROJECT_BINARY_DIR}/$ENV{CARGO_BUILD_TARGET}/stage/lib/cmake/bottleneck/bottleneck-config.cmake")

set_target_properties(bottleneck::bottleneck bottleneck::bottleneck_static PROPERTIES IMPORTED_GLOBAL TRUE)
set(bottleneck_FORTRAN_SOURCE "${bottleneck_FORTRAN_SOURCE}" CACHE INTERNAL "The Fortran module")

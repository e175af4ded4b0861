# For FetchContent and add_subdirectory. Builds with cargo while CMake configures, then loads a package
# like the one that `make install` installs, so that both routes give the same targets.
cmake_minimum_required(VERSION 3.24)
project(bottleneck LANGUAGES C)

set(BOTTLENECK_RUST_TARGET "$ENV{CARGO_BUILD_TARGET}" CACHE STRING "Rust's name for the platform, if the toolchain does not show it")
set(BOTTLENECK_CARGO_TARGET_DIR "${PROJECT_BINARY_DIR}" CACHE PATH "Where cargo builds")
option(BOTTLENECK_BUILD_SHARED "Build the shared library beside the static one" ON)

file(GLOB_RECURSE sources src/* include/* packaging/*)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS Cargo.toml Cargo.lock ${sources})

include(packaging/rust_target.cmake)
include(packaging/stage.cmake)
include("${stage}/lib/cmake/bottleneck/bottleneck-config.cmake")

set_target_properties(bottleneck::bottleneck bottleneck::bottleneck_static PROPERTIES IMPORTED_GLOBAL TRUE)
set(bottleneck_FORTRAN_SOURCE "${bottleneck_FORTRAN_SOURCE}" CACHE INTERNAL "The Fortran module")

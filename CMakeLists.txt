# For FetchContent and add_subdirectory. Builds with cargo while CMake configures, then loads a package
# like the one that `make install` installs, so that both routes give the same targets.
cmake_minimum_required(VERSION 3.24)
project(bottleneck LANGUAGES C)

set(BOTTLENECK_RUST_TARGET "$ENV{CARGO_BUILD_TARGET}" CACHE STRING "Rust's name for the platform, if the toolchain does not show it")
set(BOTTLENECK_CARGO_TARGET_DIR "${PROJECT_BINARY_DIR}" CACHE PATH "Where cargo builds")
option(BOTTLENECK_BUILD_SHARED "Build the shared library beside the static one" ON)

file(GLOB_RECURSE sources src/* include/* packaging/*)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS Cargo.toml Cargo.lock build.rs ${sources})

include(packaging/rust_target.cmake)
include(packaging/stage.cmake)
include("${stage}/lib/cmake/bottleneck/bottleneck-config.cmake")

set_target_properties(bottleneck::bottleneck bottleneck::bottleneck_static PROPERTIES IMPORTED_GLOBAL TRUE)
set(bottleneck_FORTRAN_SOURCE "${bottleneck_FORTRAN_SOURCE}" CACHE INTERNAL "The Fortran module")

# The shared library is installed with the project's programs, which look for it from their own folder.
if(BOTTLENECK_BUILD_SHARED)
  include(GNUInstallDirs)
  install(IMPORTED_RUNTIME_ARTIFACTS bottleneck::bottleneck)
  file(RELATIVE_PATH way "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}")
  if(NOT (WIN32 OR CMAKE_SKIP_RPATH OR CMAKE_SKIP_INSTALL_RPATH))
    if(APPLE)
      target_link_libraries(bottleneck::bottleneck INTERFACE "-Wl,-rpath,@loader_path/${way}")
    else()
      # In a file, since each generator and release of CMake escapes a $ in its own way.
      file(WRITE "${scratch}/rpath" "-rpath \"$ORIGIN/${way}\"\n")
      target_link_libraries(bottleneck::bottleneck INTERFACE "-Wl,\"@${scratch}/rpath\"")
    endif()
  endif()
endif()

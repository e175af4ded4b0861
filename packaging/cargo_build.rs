//! Runs cargo's release build, for make, CMake and pip alike. It is in Rust because that is the one
//! language which all three are sure to have. Each compiles this file with rustc, into a scratch folder.
//!
//!     cargo_build SOURCE TARGET_DIR [ARGUMENTS OF `cargo rustc`]
//!
//! It builds for `CARGO_BUILD_TARGET`, or else for this machine. Cargo reads its settings from the current
//! folder. Three lines are printed: the target, the folder of the libraries, and the system libraries
//! that the static one needs.

use std::env;
use std::error::Error;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Overrides `strip` in Cargo.toml.
const STRIP: &str = "CARGO_PROFILE_RELEASE_STRIP";

fn main() -> ExitCode {
    match build() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("libbottleneck could not be built: {error}");
            ExitCode::FAILURE
        }
    }
}

fn build() -> Result<()> {
    let mut arguments = env::args_os().skip(1);
    let source = PathBuf::from(arguments.next().ok_or("no source folder was given")?);
    let target_dir = PathBuf::from(arguments.next().ok_or("no folder for cargo was given")?);
    let program = env::current_exe()?;
    let empty = empty_crate(&program.with_file_name("empty"))?;

    let asked = env::var("CARGO_BUILD_TARGET").ok().filter(|target| !target.is_empty());
    // Naming the target overrides cargo's settings, but moves the libraries out of `release/`.
    let names_target = asked.is_some() || !builds_for_host(&empty)?;
    let target = asked.map_or_else(host, Ok)?;
    let cargo_rustc = |folder: &Path, target_dir: &Path| {
        let mut command = cargo("rustc", folder);
        command.args(["--lib", "--release", "--target-dir"]).arg(target_dir);
        if names_target {
            command.args(["--target", &target]);
        }
        if target.contains("-musl") {
            // Rust links musl statically by default, and then makes no shared library.
            let flags = env::var("RUSTFLAGS").unwrap_or_default();
            command.env("RUSTFLAGS", flags + " -Ctarget-feature=-crt-static");
        }
        if target.contains("-apple-") && env::var_os(STRIP).is_none() {
            // LLVM's install-name-tool crashes on a library that has been stripped of its symbols.
            command.env(STRIP, "debuginfo");
        }
        command
    };

    let folder = outside_other_workspaces(source, &program.with_file_name("copy"))?;
    let mut library = cargo_rustc(&folder, &target_dir);
    library.args(["--locked", "--no-default-features", "--features=c-symbols"]);
    output(library.args(arguments).stderr(Stdio::inherit()))?;
    let needs = system_libraries(cargo_rustc(&empty, &empty.join("target")), &empty.join("needs"))?;
    let built = if names_target { target_dir.join(&target) } else { target_dir }.join("release");
    println!("{target}\n{}\n{needs}", built.display());
    Ok(())
}

fn tool(variable: &str, usual: &str) -> Command {
    Command::new(env::var_os(variable).unwrap_or_else(|| usual.into()))
}

fn cargo(subcommand: &str, folder: &Path) -> Command {
    let mut command = tool("CARGO", "cargo");
    command.env_remove("CARGO_BUILD_TARGET");
    command.args([subcommand, "--manifest-path"]).arg(folder.join("Cargo.toml"));
    command
}

/// What the command prints. If it fails, the error has its complaints.
fn output(command: &mut Command) -> Result<String> {
    let done = command.output()?;
    if !done.status.success() {
        return Err(format!("{command:?} failed\n{}", String::from_utf8_lossy(&done.stderr)).into());
    }
    Ok(String::from_utf8(done.stdout)?)
}

fn host() -> Result<String> {
    let version = output(tool("RUSTC", "rustc").arg("-vV"))?;
    let host = version.lines().find_map(|line| line.strip_prefix("host: "));
    Ok(host.ok_or("rustc does not name this machine")?.into())
}

/// A crate that builds in a moment, to learn what cargo and Rust's runtime do here.
fn empty_crate(folder: &Path) -> io::Result<PathBuf> {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    fs::create_dir_all(folder.join("src"))?;
    fs::write(folder.join("src/lib.rs"), "//! Nothing.\n")?;
    let manifest = "[package]\nname = 'empty'\nversion = '0.0.0'\nedition = '2021'\n[workspace]\n";
    fs::write(folder.join("Cargo.toml"), manifest)?;
    Ok(folder.into())
}

/// False if a `.cargo/config.toml` has a `[build] target`, which stable cargo shows only by building.
fn builds_for_host(empty: &Path) -> io::Result<bool> {
    let target_dir = empty.join("target");
    cargo("build", empty).arg("--target-dir").arg(&target_dir).output()?;
    Ok(target_dir.join("debug/libempty.rlib").exists())
}

/// What Rust's runtime needs, less what the compiler driver adds in the form that fits the link.
fn system_libraries(mut cargo_rustc: Command, list: &Path) -> Result<String> {
    let print = format!("--print=native-static-libs={}", list.display());
    output(cargo_rustc.args(["--crate-type=staticlib", "--", &print]))?;
    let is_added =
        |name: &str| ["-lc", "-lgcc_s"].contains(&name) || name.starts_with("/defaultlib:");
    let names = fs::read_to_string(list)?;
    Ok(names.split_whitespace().filter(|name| !is_added(name)).collect::<Vec<_>>().join(" "))
}

/// Below another project's workspace, cargo builds only a crate that is a workspace itself. So there
/// this makes one in `copy`.
fn outside_other_workspaces(source: PathBuf, copy: &Path) -> io::Result<PathBuf> {
    let manifest = source.join("Cargo.toml");
    let mut locate = cargo("locate-project", &source);
    let root = locate.args(["--workspace", "--message-format=plain"]).output()?.stdout;
    let root = fs::canonicalize(String::from_utf8_lossy(&root).trim());
    if root.ok() == Some(manifest.canonicalize()?) {
        return Ok(source);
    }
    fs::create_dir_all(copy)?;
    for name in ["Cargo.lock", "build.rs", "src"] {
        mirror(&source.join(name), &copy.join(name))?;
    }
    fs::write(copy.join("Cargo.toml"), fs::read_to_string(manifest)? + "\n[workspace]\n")?;
    Ok(copy.into())
}

/// Makes `to` the same as `from`. What is the same already keeps its time, so cargo does not rebuild it.
fn mirror(from: &Path, to: &Path) -> io::Result<()> {
    if from.is_file() {
        let text = fs::read(from)?;
        return if fs::read(to).is_ok_and(|old| old == text) {
            Ok(())
        } else {
            fs::write(to, text)
        };
    }
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(to)? {
        let entry = entry?;
        match (from.join(entry.file_name()).exists(), entry.path().is_dir()) {
            (true, _) => {}
            (false, true) => fs::remove_dir_all(entry.path())?,
            (false, false) => fs::remove_file(entry.path())?,
        }
    }
    fs::read_dir(from)?.try_for_each(|entry| {
        let name = entry?.file_name();
        mirror(&from.join(&name), &to.join(&name))
    })
}

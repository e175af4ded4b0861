//! Generates `bottleneck.h` in `OUT_DIR`. `make header` copies it to `include/`.

#[cfg(feature = "c-interface")]
const INITIALISERS: &str = "
/* Initialises a bottleneck_options with every default. */
#if defined(__cplusplus) && __cplusplus >= 201103L
#define BOTTLENECK_OPTIONS_INIT \\
  {sizeof(bottleneck_options), 0, 0, nullptr, nullptr, nullptr, 0, nullptr, nullptr}
#else
#define BOTTLENECK_OPTIONS_INIT {sizeof(bottleneck_options), 0, 0, NULL, NULL, NULL, 0, NULL, NULL}
#endif

/* Initialises a bottleneck_rule with a method alone. */
#define BOTTLENECK_RULE_INIT(method) {sizeof(bottleneck_rule), (method), 0, 0}";

#[cfg(not(feature = "c-interface"))]
fn main() {}

#[cfg(feature = "c-interface")]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    use std::path::PathBuf;
    use std::{env, fs};

    use cbindgen::{Builder, Config, DocumentationStyle, Language, Style};

    println!("cargo::rerun-if-changed=src/ffi");
    let version = format!(
        "\n/* The version of this header. */\n#define BOTTLENECK_VERSION \"{}\"\n",
        env::var("CARGO_PKG_VERSION")?
    );
    let config = Config {
        language: Language::C,
        header: Some(fs::read_to_string("src/ffi/preamble.h")?.trim_end().into()),
        include_guard: Some("BOTTLENECK_H".into()),
        no_includes: true,
        sys_includes: vec!["stddef.h".into(), "stdint.h".into()],
        after_includes: Some(version + INITIALISERS),
        cpp_compat: true,
        usize_is_size_t: true,
        style: Style::Both,
        documentation_style: DocumentationStyle::Doxy,
        ..Config::default()
    };
    let sources = [
        "types",
        "solve",
        "solve_multi",
        "plan",
        "kits",
        "equality",
        "choose",
        "choose_nested",
        "solve_batch",
        "min_budget",
        "plan_target",
        "split",
        "partition",
        "assign",
        "by_speed",
        "loads",
        "apportion",
        "apportion_batch",
        "disproportion",
        "check",
        "primal",
        "threshold",
        "widen",
        "status",
        "explain",
        "fortran77/routines",
    ];
    let path = |name| format!("src/ffi/{name}.rs");
    let builder = Builder::new().with_config(config);
    let mut header = Vec::new();
    sources.iter().map(path).fold(builder, Builder::with_src).generate()?.write(&mut header);

    // C89 has no `//`, which cbindgen writes after its guards.
    let mut header = String::from_utf8(header)?;
    for comment in ["__cplusplus", "extern \"C\""] {
        header = header.replace(&format!("// {comment}"), &format!("/* {comment} */"));
    }
    // A file's first line is the heading of its functions.
    for source in sources.iter().map(path).map(fs::read_to_string) {
        let source = source?;
        let heading = source.lines().next().unwrap_or_default().trim_start_matches("//! ");
        let first = source.split("extern \"C\" fn ").nth(1).and_then(|rest| rest.split('(').next());
        let declared = first.and_then(|name| header.find(&format!("{name}(")));
        if let Some(place) = declared.and_then(|place| header[..place].rfind("/**")) {
            header.insert_str(place, &format!("/* ==== {heading} ==== */\n\n"));
        }
    }
    Ok(fs::write(PathBuf::from(env::var("OUT_DIR")?).join("bottleneck.h"), header)?)
}

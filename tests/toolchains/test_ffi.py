"""The examples that call the library from other languages all print the same."""

import pytest

EXPECTED = "2 4 1 1 machines give 4 for 27\nc[3] must be positive and finite\n"
OFFLINE = "GOTOOLCHAIN=local GOPROXY=off JULIA_PKG_OFFLINE=true DOTNET_CLI_TELEMETRY_OPTOUT=1"
SCRIPTS = {
    "julia": "julia solve.jl",
    "go-nocgo": "CGO_ENABLED=1 CC=gcc GOEXPERIMENT=cgocheck2 go run solve.go",
    "openjdk": "java --enable-native-access=ALL-UNNAMED Solve.java",
    "dotnet-sdk": """
        echo '<configuration><packageSources><clear/></packageSources></configuration>' \\
          >nuget.config
        export DOTNET_ROOT=$TOOLS/dotnet-sdk/lib/dotnet DOTNET_CLI_HOME=$PWD
        export DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1 DOTNET_NOLOGO=1
        "$DOTNET_ROOT/dotnet" run --disable-build-servers Solve.cs""",
}


@pytest.mark.parametrize("tool", SCRIPTS)
def test_example(run, tool):
    assert run(f'cp "$ROOT"/examples/ffi/* . && export {OFFLINE}\n{SCRIPTS[tool]}', tool).endswith(
        EXPECTED
    )


def test_go_takes_the_static_flags(run):
    script = f"""
        sed 's/pkg-config: /&--static /' "$ROOT/examples/ffi/solve.go" >solve.go
        export {OFFLINE} && {SCRIPTS["go-nocgo"]}"""
    assert run(script, "go-nocgo").endswith(EXPECTED)

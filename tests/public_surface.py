"""The public surface, a line for each part. `python tests/public_surface.py` saves the new lines.

It is found as a user would find it, so this script runs on any release.
"""

import dataclasses
import inspect
import json
import re
import tempfile
from contextlib import chdir
from importlib.metadata import entry_points
from pathlib import Path
from unittest import mock

import click
from click.testing import CliRunner

import speclib

SAVED = Path(__file__).resolve().with_suffix(".txt")

# Run in the demo's folder, in this order, so that every table has rows.
PREPARATION = (
    "ingest run3.mzML.gz",
    "release first",
    "curate exclude LVNELTEFAK/2 --reason test",
    "cluster",
)
PRINTING = (
    "config",
    "query",
    "query YICDNQDTISSK --spectra",
    "query YICDNQDTISSK --runs",
    "runs",
    "stats",
    "search run3.mzML.gz",
    "search run3.mzML.gz --open 100",
    "curate list",
    "clusters",
    "clusters --members",
    "history",
    "release",
    "diff first",
    "check",
    "inspect run1.mzML.gz",
    "inspect run1.pep.xml",
    "inspect reference.msp",
    "dedupe run2.mgf",
    "compare run2.mgf#index=0 run2.mgf#index=1",
    "clean run2.mgf",
    "score run2.mgf#index=0 --peptide LVNELTEFAK",
    "train",
    "evaluate --no-grid --max-spectra 100",
    "ingest run1.mzML.gz run1.pep.xml",
    "import reference.msp",
)
# Each writes tables whose names start with `out`.
WRITING = (
    "search run3.mzML.gz -o out.tsv",
    "search run3.mzML.gz -o out.pin",
    "search run3.mzML.gz -o out.mzTab",
    "export out.tsv",
    "dedupe run2.mgf --groups out.tsv",
    "clean run2.mgf --report out.tsv",
    "evaluate --max-spectra 100 -o out",
)
_FIELD = re.compile(r"[a-z][a-z0-9_]*")  # other keys are data, such as a class or a warning


def surface(folder):
    """All lines. `folder` is empty, and gets the demo."""
    main = entry_points(group="console_scripts")["speclib"].load()

    def run(line):
        result = CliRunner().invoke(main, line.split(), env={"SPECLIB_DB": None})
        assert result.exit_code == 0, f"speclib {line}: {result.output} {result.exception!r}"
        return result.stdout

    with chdir(folder):
        for line in ("demo .", *PREPARATION):
            run(line)
        return {
            *_commands(main, "speclib"),
            *_python_names(),
            *_python_tables(),
            *_routes(run),
            *_written(run),
            *_printed(run),
            *(f"setting {row['key']}" for row in json.loads(run("config --format json"))),
        }


def saved():
    return set(SAVED.read_text("utf-8").splitlines())


def _commands(command, name):
    yield f"command {name}"
    arguments = [each for each in command.params if isinstance(each, click.Argument)]
    for each in command.params:
        if each in arguments:
            spellings = [f"argument {arguments.index(each) + 1}"]
        else:
            value = "" if each.is_flag else " VALUE"
            spellings = [flag + value for flag in (*each.opts, *each.secondary_opts)]
        for spelling in spellings:
            line = f"command {name}: {spelling}"
            yield line
            if not each.required:
                yield f"{line} is optional"
            if each.multiple or each.nargs == -1:
                yield f"{line} repeats"
            yield from (f"{line} = {choice}" for choice in getattr(each.type, "choices", ()))
    if isinstance(command, click.Group):
        context = click.Context(command)
        for inner in command.list_commands(context):
            yield from _commands(command.get_command(context, inner), f"{name} {inner}")


def _printed(run):
    for line in PRINTING:
        header = run(f"{line} --format tsv").partition("\n")[0]
        yield from (f"tsv {line}: {column}" for column in header.split("\t"))
        yield from (
            f"json {line}: {key}" for key in _keys(json.loads(run(f"{line} --format json")))
        )


def _keys(value, above=""):
    if isinstance(value, list):
        for item in value:
            yield from _keys(item, f"{above}[]")
    elif isinstance(value, dict):
        for key, item in value.items():
            if above in ("", "[]") or _FIELD.fullmatch(key):
                yield f"{above}.{key}"
                yield from _keys(item, f"{above}.{key}")


def _written(run):
    for line in WRITING:
        run(line)
        tables = [*Path().glob("out.*"), *Path().glob("out/*.tsv")]
        assert tables, line
        for path in tables:
            rows = path.read_text("utf-8").splitlines()
            header = next((row for row in rows if row.startswith("PSH\t")), rows[0])
            yield from (f"file {line}: {path.name} {column}" for column in header.split("\t"))
            path.unlink()


def _python_names():
    for name in speclib.__all__:
        yield f"python {name}"
        if not inspect.isclass(kind := getattr(speclib, name)):
            continue
        ours = [each for each in kind.__mro__ if each.__module__.startswith("speclib")]
        for base in kind.__mro__[1:]:
            if base.__name__ in speclib.__all__ or base.__module__ == "builtins":
                yield f"python {name} extends {base.__name__}"
        members = {member for each in ours for member in vars(each)}
        if dataclasses.is_dataclass(kind):
            members |= {field.name for field in dataclasses.fields(kind)}
        for member in members:
            if not member.startswith("_") or member in ("__init__", "__enter__", "__str__"):
                yield f"python {name}.{member}"
                if inspect.isroutine(method := getattr(kind, member, None)):
                    yield from _arguments(f"python {name}.{member}", method)


def _arguments(name, method):
    parameters = inspect.signature(method).parameters.values()
    for place, each in enumerate((each for each in parameters if each.name != "self"), 1):
        if each.kind in (each.VAR_POSITIONAL, each.VAR_KEYWORD):
            yield f"{name}: {'*' if each.kind is each.VAR_POSITIONAL else '**'}"
            continue
        yield f"{name}: {each.name}"
        if each.kind is not each.KEYWORD_ONLY:
            yield f"{name}: {each.name} is argument {place}"
        if each.default is not each.empty:
            yield f"{name}: {each.name} is optional"


def _python_tables():
    with speclib.Library("library.speclib") as library:
        tables = {name: getattr(library, name)() for name in ("query", "runs", "stats", "history")}
        tables |= {name: getattr(library, name)() for name in ("clusters", "releases", "check")}
        tables |= {"diff": library.diff("first"), "search": library.search("run3.mzML.gz")}
    for name, table in tables.items():
        yield from (f"python Library.{name} gives {column}" for column in table)


def _routes(run):
    """From the application that `serve` hands to uvicorn. OpenAPI leaves out the pages."""
    with mock.patch("uvicorn.Server.run", autospec=True) as serving:
        run("serve --port 0 --curate")
    app = serving.call_args.args[0].config.app
    document = app.openapi()
    schemas = document["components"]["schemas"]
    for path, methods in document["paths"].items():
        for method, operation in methods.items():
            yield (route := f"http {method.upper()} {path}")
            for each in operation.get("parameters", ()):
                yield f"{route}: {each['in']} {each['name']}"
            bodies = {"takes": operation.get("requestBody", {}), **operation["responses"]}
            for role, body in bodies.items():
                for content in body.get("content", {}).values():
                    fields = _fields(content.get("schema", {}), schemas)
                    yield from (f"{route}: {role} {field}" for field in fields)
    for route in _leaves(app.routes):
        if not route.include_in_schema:
            yield from (f"http {method} {route.path}" for method in route.methods)


def _leaves(routes):
    for route in routes:
        if hasattr(route, "original_router"):  # newer FastAPI keeps included routers whole
            yield from _leaves(route.original_router.routes)
        elif hasattr(route, "methods"):
            yield route


def _fields(schema, schemas, above=""):
    if "$ref" in schema:
        schema = schemas[schema["$ref"].rpartition("/")[2]]
    for each in (*schema.get("anyOf", ()), *schema.get("allOf", ())):
        yield from _fields(each, schemas, above)
    if "items" in schema:
        yield from _fields(schema["items"], schemas, f"{above}[]")
    for name, each in schema.get("properties", {}).items():
        yield f"{above}.{name}"
        yield from _fields(each, schemas, f"{above}.{name}")


if __name__ == "__main__":
    SAVED.touch()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as empty:
        new = surface(empty) - saved()
    SAVED.write_text("".join(f"{line}\n" for line in sorted(saved() | new)), "utf-8", newline="\n")
    print(f"Added {len(new)} lines to {SAVED.name}.")

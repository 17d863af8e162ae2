"""Lists the installed packages that this Python process imported, as it exits."""
import atexit
import os
import sys


def _installed(folder):
    """Yields each distribution in a folder with its version and top-level modules, without slow imports."""
    for entry in os.listdir(folder):
        stem, kind = os.path.splitext(entry)
        if kind in (".dist-info", ".egg-info") and "-" in stem:
            name, version = stem.split("-")[:2]
            modules = {name.lower()}
            for listing in ("top_level.txt", "RECORD"):
                path = os.path.join(folder, entry, listing)
                if os.path.isfile(path):
                    with open(path, "rb") as lines:
                        modules.update(line.decode("latin-1").split("/")[0].split(".")[0].strip().lower() for line in lines)
                    break
            yield name, version, modules


def _note(list_file):
    try:
        # What start-up files of the installation import is not the script's doing.
        loaded = {name.split(".")[0].lower() for name in set(sys.modules) - _at_start}
        found = {}
        for folder in sys.path:
            if folder.endswith("-packages") and os.path.isdir(folder):
                for name, version, modules in _installed(folder):
                    if modules & loaded:
                        found.setdefault("Python package " + name, version)
        found["Python"] = sys.version.split()[0]
        with open(list_file, "a") as out:
            out.write("".join("%s\t%s\n" % item for item in found.items()))
    except Exception:  # A list for the README must never fail a step.
        pass


def _run_the_one_that_this_hides():
    here = os.path.dirname(os.path.abspath(__file__))
    sys.path[:] = [folder for folder in sys.path if os.path.abspath(folder) != here]
    ours = sys.modules.pop("sitecustomize")
    try:
        import sitecustomize  # noqa: F401
    except ImportError:
        sys.modules["sitecustomize"] = ours


_run_the_one_that_this_hides()
_at_start = set(sys.modules)
if os.environ.get("REPLICATION_PACKAGES"):
    atexit.register(_note, os.environ["REPLICATION_PACKAGES"])

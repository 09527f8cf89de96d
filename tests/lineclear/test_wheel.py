import json
import subprocess
import sys
import zipfile

from tests.live_server import ROOT, Server


def test_a_wheel_built_from_the_sdist_serves_outside_the_checkout(tmp_path):
    subprocess.run([sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, ROOT], check=True)
    (wheel,) = tmp_path.glob("*.whl")
    installed = tmp_path / "installed"
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(installed)
    manifest = json.loads((installed / "lineclear/static/built/manifest.json").read_bytes())
    assert {name for name, chunk in manifest.items() if chunk.get("isEntry")} == {
        entry.relative_to(ROOT / "frontend").as_posix() for entry in ROOT.glob("frontend/src/*/main.tsx")
    }
    # Only the unpacked copy has this file, so serving it shows which copy is running.
    (installed / "lineclear/static/proof.txt").write_text("from the wheel")

    with Server(tmp_path, PYTHONPATH=str(installed)) as server:
        assert server.get("/static/proof.txt") == "from the wheel"
        assert "Staff number" in server.get("/sign-in/")
        assert all(server.get(f"/static/built/{manifest[name]['file']}") for name in manifest if name.endswith(".tsx"))
        assert ("iriset-s1",) in server.sql("SELECT slug FROM exams_paper")

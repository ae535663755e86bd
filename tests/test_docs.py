"""The manual's commands, plans and programs are run, and its links followed."""

import os
import re
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest
from ruamel.yaml import YAML

import equitrial
from equitrial import resources, stats
from equitrial.study.plan import Plan
from equitrial.study.schema import plan_schema
from equitrial.validation.cases import Case

ROOT = resources.ROOT
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE)


def each_block(language):
    return [pytest.param(block, id=page.stem) for page in PAGES for block in blocks(page, language)]


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text("utf-8"), flags=re.DOTALL | re.MULTILINE)


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.+)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def links(page):
    """The file and the anchor of each link or picture."""
    found = re.findall(r'(?:\]\(|src=")(?!https?:)([^)"#]*)#?([^)"]*)', prose(page))
    return [((page.parent / path).resolve() if path else page, anchor) for path, anchor in found]


def run_commands(name, folder):
    (folder / "config").symlink_to(ROOT / "config")
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    script = "\n".join(blocks(ROOT / "docs" / name, "sh"))
    done = subprocess.run(
        ["bash", "-ec", script], cwd=folder, env=os.environ | {"PATH": path}, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_the_tutorial_works(tmp_path):
    assert "Report: reports/STARTER/draft/report.pdf" in run_commands("tutorial.md", tmp_path)
    plan = tmp_path / "trial" / "plan.yaml"
    plan.write_text(plan.read_text() + blocks(ROOT / "docs" / "tutorial.md", "yaml")[0])
    assert "by-sex" in set(equitrial.analyze(plan)["analysis"])
    assert "Drug A vs Drug B" in set(equitrial.analyze(tmp_path / "own" / "plan.yaml")["comparison"])


def test_the_walk_from_lock_to_signature_works(tmp_path):
    output = run_commands("audit.md", tmp_path)
    for said in (
        "Subjects added, removed and changed: 1",
        "Approved by Practice key",
        "is trusted",
        "same bytes",
        "verifies.",
    ):
        assert said in output


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "yaml")], ids=lambda page: page.stem)
def test_each_piece_of_a_plan_is_valid(page):
    """A few keys of an analysis are tried within the page's last whole one."""
    analysis = {"id": "a", "method": "ttest", "design": "one_sample", "response": "Y"}
    for block in blocks(page, "yaml"):
        content = YAML(typ="safe").load(textwrap.dedent(block))
        if isinstance(content, list):
            content, analysis = {"analyses": content}, content[0]
        elif {"format", "title"} <= set(content):
            assert Case.model_validate(content).title
            continue
        elif not set(content) <= set(Plan.model_fields):
            content = {"analyses": [analysis | content]}
        assert Plan.model_validate({"study": {"id": "A"}, "analyses": [analysis]} | content).analyses


@pytest.mark.parametrize("block", each_block("python"))
def test_each_program_runs(block, monkeypatch):
    monkeypatch.chdir(ROOT)
    names = {}
    exec(block, names)
    assert len(names) > 1


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    for target, anchor in links(page):
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_index_leads_to_every_page():
    indexes = (ROOT / "docs" / "README.md", ROOT / "docs" / "choosing.md")
    listed = {target for index in indexes for target, _ in links(index)}
    assert set(PAGES) - listed == {ROOT / "README.md", indexes[0]}


@pytest.mark.parametrize("page", sorted((ROOT / "docs" / "methods").iterdir()), ids=lambda page: page.stem)
def test_the_methods_pages_have_one_shape(page):
    sections = ["Keys", "Method", "Results", "Evidence"]
    assert re.findall(r"^## (.+)", prose(page), re.MULTILINE) in (sections, [*sections, "Not offered"])


def test_every_plan_key_and_public_function_is_documented():
    manual = " ".join(page.read_text("utf-8") for page in PAGES)
    schema = plan_schema()
    keys = {key for model in (schema, *schema["$defs"].values()) for key in model.get("properties", {})}
    code = set(re.findall(r"\w+", " ".join(re.findall(r"`+([^`]+)`+", manual))))
    assert sorted(keys - code) == []
    assert [
        name for name in stats.__all__ if f"`{name}`" not in (ROOT / "docs" / "python.md").read_text("utf-8")
    ] == []

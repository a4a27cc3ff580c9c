"""The HTML file around a report's sections: head, style, and how to repeat the run."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..geodesy.base.messages import tr
from .blocks import Html, Section, element, facts, join, remark, subheading

# Should any text ever get past the escaping, it can still neither run nor load anything.
_HEAD = Html(
    '<meta charset="utf-8">\n'
    '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
    '<meta http-equiv="Content-Security-Policy"'
    " content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
)

NamedValues = Sequence[tuple[object, object]]


@dataclass(frozen=True)
class About:
    """What a report says about its run. Names and values are printed as they are."""

    title: str
    inputs: NamedValues = ()  # layers, files, coordinate system
    parameters: NamedValues = ()  # those that the user changed
    defaults: NamedValues = ()  # all others, by their names in scripts
    versions: NamedValues = ()
    created: str = ""  # date and time
    command: str = ""  # repeats the run
    notes: Sequence[object] = ()  # from reading and preparing; a result brings its own
    warnings: Sequence[object] = ()


def page(about: About, sections: Iterable[Section], lead: Html | None = None) -> str:
    """A whole HTML file. ``lead`` stands under the title; empty sections are left out."""
    style = Html(Path(__file__).with_name("report.css").read_text(encoding="utf-8"))
    shown = [section for section in (*sections, _run_section(about)) if any(section.blocks)]
    header = element(
        "header",
        element("h1", about.title),
        element("p", join(filter(None, ["Trigpoint", about.created]), " · ")),
    )
    job = element("p", join((value for _, value in about.inputs), " · "), class_="job")
    body = [
        element("section", element("h2", section.title), join(section.blocks, "\n"))
        for section in shown
    ]
    document = element(
        "html",
        element("head", _HEAD, element("title", about.title), element("style", style)),
        element("body", join([header, job, lead or "", *body, _signatures()], "\n")),
        lang=tr("en"),
    )
    return f"<!DOCTYPE html>\n{document}\n"


def _run_section(about: About) -> Section:
    blocks = []
    defaults = ", ".join(f"{name}={value}" for name, value in about.defaults)
    for title, block in (
        (tr("Input"), facts(about.inputs)),
        (tr("Parameters"), facts(about.parameters)),
        (tr("Left at their defaults"), remark(defaults) if defaults else Html()),
        (tr("Command"), element("pre", about.command) if about.command else Html()),
        (tr("Versions"), facts(about.versions)),
    ):
        if block:
            blocks += [subheading(title), block]
    return Section(tr("To repeat this run"), blocks)


def _signatures() -> Html:
    lines = (tr("Computed by"), tr("Checked by"), tr("Place and date"))
    return element("footer", *(element("div", line) for line in lines))

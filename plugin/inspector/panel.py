"""The inspector's widgets and their arrangement, and what they say of a result."""

from __future__ import annotations

import re
from collections.abc import Sequence
from html import escape
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSignalBlocker, QSize, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QLineEdit,
    QProgressBar,
    QPushButton,
    QTableView,
    QTextBrowser,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...geodesy.base.messages import listing, tr
from ...geodesy.model.measures import RATIO
from ...processing_provider.outputs.record import RunRecord
from ...processing_provider.styles.symbols import faded
from ...processing_provider.styles.texts import kind_words, status_words
from ...report.colours import BLUE, GREEN, GREY, ORANGE, VERMILION
from .histogram import Histogram
from .ranking import RankedTable
from .rerun import exclude_text, excluded
from .residuals import Residuals, number
from .results import Step

_STATE_COLOURS = {
    "passed": GREEN,
    "failed": VERMILION,
    "unchecked": ORANGE,
    "partial": ORANGE,
    "planned": BLUE,
}
_MOST_VERDICT_LINES = 12


class VerdictBox(QTextBrowser):
    """As tall as its text, up to a limit."""

    def __init__(self) -> None:
        super().__init__()
        self.document().setDocumentMargin(7)
        self.document().documentLayout().documentSizeChanged.connect(self._fit)

    def set_verdict(self, state: str, sentences: Sequence[str]) -> None:
        colour = _STATE_COLOURS.get(state, GREY)
        self.setStyleSheet(
            f"QTextBrowser {{ border: none; border-left: 5px solid {colour}; "
            f"background: rgba({faded(colour, 0.12)}); }}"
        )
        headline, *reasons = map(escape, sentences)
        details = "".join(f'<div style="margin-top:3px">{reason}</div>' for reason in reasons)
        self.setHtml(f'<div style="font-size:large"><b>{headline}</b></div>{details}')

    def sizeHint(self) -> Any:
        return QSize(super().sizeHint().width(), self.maximumHeight())

    def _fit(self, size: Any) -> None:
        most = _MOST_VERDICT_LINES * self.fontMetrics().lineSpacing()
        # Left to itself, a passing scroll bar would wrap the text further, and so stay.
        policies = Qt.ScrollBarPolicy
        self.setVerticalScrollBarPolicy(
            policies.ScrollBarAsNeeded if size.height() > most else policies.ScrollBarAlwaysOff
        )
        self.setMaximumHeight(min(int(size.height()) + 2, most))
        self.updateGeometry()


class Panel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.result = _combo(tr("The result to inspect"))
        self.again = _tool("mActionRefresh.svg", tr("Adjust again, with the input as it is now"))
        self.report = _tool("mIconHtml.svg", tr("Open the report"))
        self.magnify = _tool("mActionZoomIn.svg", tr("Magnification of ellipses and arrows"))
        self.verdict = VerdictBox()
        self.unreadable = _label()
        self.figures = _label()
        self.group = _combo(tr("Show one kind or status"))
        self.station = _combo(tr("Show what was measured at one station"))
        self.sighted = QCheckBox(tr("and to it"))
        self.sighted.setToolTip(tr("Also show the sights to this station"))
        self.model = RankedTable(self)
        self.table = _table(self.model)
        self.histogram = Histogram()
        self.message = _label()
        self.exclude = QPushButton(tr("Exclude and adjust again"))
        self.undo = QPushButton(QgsApplication.getThemeIcon("mActionUndo.svg"), tr("Undo"))
        self.progress = QProgressBar()
        self.cancel = QPushButton(tr("Cancel"))
        self.entries = QLineEdit()
        self.entries.setReadOnly(True)
        self.entries.setToolTip(tr("Give this to the EXCLUDE parameter to repeat the run"))
        self.actions_row = _row(self.exclude, self.undo)
        self.progress_row = _row(self.progress, self.cancel)
        self.entries_row = _row(QLabel("EXCLUDE"), self.entries, stretched=1)
        filters = _row(self.group, self.station, self.sighted)
        filters.layout().setStretch(1, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 6)
        for widget in (
            _row(self.result, self.again, self.report, self.magnify),
            *(self.verdict, self.unreadable, self.figures, filters),
            *(self.table, self.histogram, self.message),
            *(self.actions_row, self.progress_row, self.entries_row),
        ):
            layout.addWidget(widget, int(widget is self.table))

    def show_record(self, record: RunRecord | None, steps: Sequence[Step]) -> None:
        """The verdict, and the figures beside those of the step before."""
        advice = tr(
            "no-result|Run an adjustment from the Processing toolbox, and its result appears here."
        )
        sentences = [tr("No result yet"), advice]
        if record is not None:
            headline, *reasons = record.verdict or [tr("no-verdict|The verdict cannot be read")]
            sentences = [headline, *map(str, record.problems), *reasons]
        self.verdict.set_verdict(record.state if record else "", sentences)
        self.figures.setText(
            _figures([*steps[-1:], record]) if record and "dof" not in record.damaged else ""
        )
        self.entries.setText(exclude_text(excluded(record)) if record else "")
        self.entries_row.setVisible(bool(self.entries.text()))
        self.report.setEnabled(bool(record and record.find_report()))

    def show_unreadable(self, names: Sequence[str]) -> None:
        """Name the layers that have an unreadable record and are not listed as results."""
        self.unreadable.setText(
            tr(
                "unreadable-runs|These layers have a record that is damaged or from a newer "
                "version of Trigpoint, and may not follow when you adjust again: {layers}.",
                layers=listing(names),
            )
        )
        self.unreadable.setVisible(bool(names))

    def offer_filters(self, residuals: Residuals) -> None:
        present = {*residuals.kind, *residuals.status} - {"ok"}
        words = {**kind_words(), **status_words()}
        stations = sorted(set(residuals.station), key=_in_counting_order)
        for combo, everything, choices in (
            (self.group, tr("All kinds"), {key: words[key] for key in words if key in present}),
            (self.station, tr("All stations"), dict(zip(stations, stations))),
        ):
            with QSignalBlocker(combo):
                chosen = combo.currentData()
                combo.clear()
                for key, text in {"": everything, **choices}.items():
                    combo.addItem(text, key)
                combo.setCurrentIndex(max(combo.findData(chosen), 0))


def _figures(results: Sequence[Step | RunRecord]) -> str:
    dof = " → ".join(str(result.dof) for result in results)
    if all(result.sigma0 is None for result in results):
        return tr("Degrees of freedom {dof}", dof=dof)
    sigma0 = " → ".join(RATIO.text(number(result.sigma0)) or "–" for result in results)
    return tr("Sigma0 {sigma0}, degrees of freedom {dof}", sigma0=sigma0, dof=dof)


def _in_counting_order(name: str) -> list[str]:
    """P2 before P10."""
    return [part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", name)]


def _row(*widgets: Any, stretched: int = 0) -> Any:
    row = QWidget()
    layout = QHBoxLayout(row)
    layout.setContentsMargins(0, 0, 0, 0)
    for index, widget in enumerate(widgets):
        layout.addWidget(widget, int(index == stretched))
    return row


def _label() -> Any:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setWordWrap(True)
    return label


def _combo(tip: str) -> Any:
    combo = QComboBox()
    combo.setToolTip(tip)
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(8)
    combo.view().setUniformItemSizes(True)
    return combo


def _tool(icon: str, tip: str) -> Any:
    button = QToolButton()
    button.setIcon(QgsApplication.getThemeIcon(icon))
    button.setToolTip(tip)
    button.setAccessibleName(tip)
    button.setAutoRaise(True)
    return button


def _table(model: Any) -> Any:
    table = QTableView()
    table.setModel(model)
    table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
    table.setShowGrid(False)
    table.setWordWrap(False)
    table.setAlternatingRowColors(True)
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 6)
    header = table.horizontalHeader()
    header.setResizeContentsPrecision(30)
    header.setMinimumSectionSize(20)
    # Long names must not push the figures out of sight.
    header.setMaximumSectionSize(38 * table.fontMetrics().averageCharWidth())
    table.setTextElideMode(Qt.TextElideMode.ElideMiddle)
    header.setHighlightSections(False)
    header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    return table

"""The unadjusted summary of one sample, as result rows."""

from equitrial.analysis.samples import described
from equitrial.results.recorder import Recorder
from equitrial.stats.arrays import Floats


def record_description(out: Recorder, table: str, row: str, values: Floats) -> None:
    out.add(table, row, **described(values))

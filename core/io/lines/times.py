"""The times of scan lines and of navigation records, as seconds on one clock."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import datetime, timezone
from functools import partial

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ..tables.table import Table, read_table
from ..tables.text import AnyPath, is_number, parse_number
from ..tables.times import parse_time, readings_of_dates, seconds

LINE = ("line", "row", "scan_line")
_TIMES = ("time", "gps_time", "utc_time", "utc", "timestamp", "seconds", "t")
TIME = (
    *(f"{name}{unit}" for name in _TIMES for unit in ("_s", "_utc", "")),
    *(f"gps{unit}" for unit in ("s", "sec", "seconds", "utc")),  # "gps" alone is the kind of fix
)
DAY, WEEK = 86_400.0, 604_800.0
_DATED = 3e8  # s; a larger time counts from 1970 or 1980, not from the start of a day or week
_GPS_START = 315_964_800.0  # 6 January 1980, in seconds since 1970
_LEAP_SECONDS = ((2006, 1), (2009, 1), (2012, 7), (2015, 7), (2017, 1))  # GPS led by 13 s before
_SHORTEST_STEP = 2e-4  # s; no scanner or navigation system records more often
_CLOCK = re.compile(r"(\d\d?):(\d\d):(\d\d(?:[.,]\d+)?)")


@dataclass(frozen=True)
class Timing:
    """A `table` of the lines' times, or else the first line's time and the lines per second."""

    table: AnyPath | None = None
    start: str | float | None = None
    rate: float | None = None

    def of_lines(self, count: int) -> np.ndarray | None:
        """The time (s) of each of `count` lines; None if nothing was given."""
        if self.table is not None:
            return _listed(read_table(self.table, (*LINE, *TIME)), count)
        if self.start is None and self.rate is None:
            return None
        start = None if self.start is None else in_seconds(str(self.start))
        if start is None or not self.rate:
            raise InputError(
                tr(
                    "Give both the line rate and the first line's time, as seconds on the "
                    "navigation's clock, 10:42:07.25 or 2026-06-01 10:42:07.25."
                )
            )
        return start + np.arange(count) / self.rate


def in_seconds(text: str) -> float | None:
    """A number as it is, a time of day since midnight, and a date and time since 1970."""
    if clock := _CLOCK.fullmatch(text := text.strip()):
        return 3600 * int(clock[1]) + 60 * int(clock[2]) + float(clock[3].replace(",", "."))
    if time := parse_time(text):
        return seconds(time)
    return parse_number(text, "." if "." in text else ",") if is_number(text) else None


def column_times(table: Table, column: int) -> np.ndarray:
    """A column in seconds, which run on past midnight and past the end of a GPS week."""
    texts = table.texts(column)
    if is_number(texts[0]):
        times = table.numbers(column)
        if 0 < np.ptp(times) < _SHORTEST_STEP * (len(times) - 1):
            message = tr(
                '"{text}" is a spreadsheet\'s count of days, since the times rise too slowly for '
                "seconds. Format the column as a time, with the decimals of its seconds."
            )
            raise table.error(0, message.format(text=texts[0][:40]))
    elif in_seconds(texts[0]) is not None:
        times = np.array([in_seconds(text) for text in texts], float)
    else:
        dates, *other = readings_of_dates(texts)
        if other:
            message = tr('"{text}" may have the day or the month first. Write it as 2024-06-01.')
            raise table.error(0, message.format(text=texts[0][:40]))
        times = np.array([date and seconds(date) for date in dates], float)
    for position in np.flatnonzero(np.isnan(times))[:1]:
        message = tr('"{text}" is no time. Give seconds, 10:42:07.25 or 2026-06-01 10:42:07.25.')
        raise table.error(position, message.format(text=texts[position][:40]))
    steps = np.diff(times, prepend=times[0])
    for period in (DAY, WEEK):
        times = times + period * np.cumsum(np.abs(steps + period) < 3600)
    for position in np.flatnonzero(np.diff(times) < 0)[:1]:
        raise table.error(position + 1, tr("the times must rise. Sort the table."))
    return times


def line_numbers(table: Table) -> np.ndarray | None:
    """The table's lines, counted from 0; None if it does not number them."""
    column = table.find(*LINE)
    if column is None:
        return None
    lines = table.numbers(column)
    for position in np.flatnonzero(np.diff(lines) <= 0)[:1]:
        raise table.error(position + 1, tr("the line numbers must rise. Sort the table."))
    return lines - (lines[0] == 1)


def on_clock_of(times: np.ndarray, first: float, last: float, is_gps: bool) -> np.ndarray:
    """The lines' `times` on the clock of records that run from `first` to `last`.

    Dates are in UTC. Other times count from midnight or from the start of the GPS week, and
    records that are `is_gps` run ahead of UTC by the leap seconds.
    """
    if times[0] > _DATED and last > _DATED:
        return times
    if is_gps and times[0] > _DATED:
        utc = partial(datetime, day=1, tzinfo=timezone.utc)
        leaps = 13 + sum(times[0] >= utc(*month).timestamp() for month in _LEAP_SECONDS)
        times = times - _GPS_START + leaps
    period = WEEK if any(DAY <= time < _DATED for time in (times[0], first)) else DAY
    return times + period * np.round(((first + last) / 2 - times[0]) / period)


def _listed(table: Table, count: int) -> np.ndarray:
    is_bare = table.width <= (1 if table.titles else 2) and table.find(*LINE) is None
    column = table.width - 1 if is_bare else table.require(*TIME)
    times, lines = column_times(table, column), line_numbers(table)
    if lines is None and len(times) == count:
        return times
    if lines is None or lines[0] > 0 or lines[-1] < count - 1:
        raise InputError(
            tr(
                "{name} has {found} times, which do not cover the {expected} scan lines. Give "
                "the times of this line."
            ).format(name=table.name, found=len(times), expected=count)
        )
    return np.interp(np.arange(count), lines, times)

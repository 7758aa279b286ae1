"""Dates and times: year first, as cameras, GPX and GDAL write them, or as a spreadsheet does."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import datetime, timedelta, timezone

_TIME = re.compile(
    r"(\d{4})[-:/](\d\d?)[-:/](\d\d?)[T ]\s*(\d\d?):(\d\d)(?::(\d\d)([.,]\d+)?)?"
    r"\s*(?:(Z|UTC)|([+-])(\d\d):?(\d\d)?)?",
    re.ASCII | re.IGNORECASE,
)
_SINCE = re.compile(
    r"(second|minute|hour|day)s? since (\d{4}-\d\d?-\d\d?)[T ]?\s*(\d\d?:\d\d?(?::[\d.]+)?)?"
    r"\s*([-+]\d\d:?\d\d)?",
    re.IGNORECASE,
)
_SECONDS = {"second": 1, "minute": 60, "hour": 3600, "day": 86400}
_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_YEAR_LAST = re.compile(
    r"(\d\d?|[a-z]{3,9})([-./ ])\s?(\d\d?|[a-z]{3,9})[-./, ]+(\d{4}|\d\d)\b,?(.*)"
)
_HALF_DAY = re.compile(r"(\d\d?)(:[\d:.,]+)?\s*([ap])m")
_SERIAL_DAYS, _SERIAL_START = (20_000, 80_000), datetime(1899, 12, 30)  # 1954 to 2119


def parse_time(text: str) -> datetime | None:
    """The time in `text`, with its zone if it states one; None if it is no time."""
    match = _TIME.fullmatch(text.strip())
    if not match:
        return None
    year, month, day, hour, minute, second = (int(part or 0) for part in match.groups()[:6])
    fraction, utc, sign, hours, minutes = match.groups()[6:]
    try:
        zone = timezone.utc if utc else None
        if sign:
            zone = timezone(
                int(f"{sign}1") * timedelta(hours=int(hours), minutes=int(minutes or 0))
            )
        whole = datetime(year, month, day, hour, minute, second, tzinfo=zone)
        return whole + timedelta(seconds=float((fraction or "0").replace(",", ".")))
    except (ValueError, OverflowError):
        return None


def readings_of_dates(texts: Sequence[str]) -> list[list[datetime | None]]:
    """A column's times: one list, or two if its dates can be read both day and month first.

    A date may have a whole hour, or no time, which is then midnight.
    """
    orders = [[_date_in(text, is_day_first) for text in texts] for is_day_first in (True, False)]
    counts = [sum(map(bool, times)) for times in orders]
    if counts[0] == counts[1] and orders[0] != orders[1]:
        return orders
    return [orders[counts[1] > counts[0]]]


def _date_in(text: str, is_day_first: bool) -> datetime | None:
    text = text.strip().lower()[:60]
    if re.fullmatch(r"\d{5}([.,]\d+)?", text, re.ASCII):  # a cell that has lost its format
        days = float(text.replace(",", "."))
        is_date = _SERIAL_DAYS[0] < days < _SERIAL_DAYS[1]
        return _SERIAL_START + timedelta(seconds=round(days * 86400)) if is_date else None
    if match := _YEAR_LAST.fullmatch(text):
        day, mark, month, year, clock = match.groups()
        if day.isalpha() or not (is_day_first or mark == "." or month.isalpha()):
            day, month = month, day
        month = str(_MONTHS.index(month[:3]) + 1) if month[:3] in _MONTHS else month
        century = "" if len(year) == 4 else "20" if int(year) < 70 else "19"
        text = f"{century}{year}-{month}-{day}{clock}"
    text = _HALF_DAY.sub(lambda m: f"{int(m[1]) % 12 + 12 * (m[3] == 'p')}{m[2] or ''}", text)
    return parse_time(text) or parse_time(f"{text}:00") or parse_time(f"{text} 00:00")


def seconds(time: datetime) -> float:
    """Seconds since 1970. A time without a zone counts as UTC, wherever this computer is."""
    return (time if time.tzinfo else time.replace(tzinfo=timezone.utc)).timestamp()


def counted_from(unit: str) -> tuple[float, float] | None:
    """The start (since 1970) and the step, in seconds, of a unit such as "days since 2000-1-1"."""
    if not (found := _SINCE.match(unit)):
        return None
    clock = ":".join(part.zfill(2) for part in (found[3] or "0:0").split(":"))
    start = parse_time(f"{found[2]} {clock}{found[4] or ''}")
    return (seconds(start), _SECONDS[found[1].lower()]) if start else None

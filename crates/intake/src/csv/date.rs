//! Dates and times in their usual spellings.

use chrono::{FixedOffset, Month, NaiveDate, NaiveTime, Weekday};

use super::evidence::Evidence;
use super::words::fold;
use crate::DateOrder::{self, Dmy, Mdy};

pub(super) fn evidence(cell: &str) -> Evidence<DateOrder> {
    let text = fold(cell);
    let Some(parts) = date_parts(split_clock(&text).0) else { return Evidence::Nothing };
    match Evidence::of([Dmy, Mdy], |order| date(parts, order)) {
        // 24/01/15 may as well start with its year.
        Evidence::Proves(Dmy) if parts[2].len() == 2 => Evidence::Ambiguous,
        evidence => evidence,
    }
}

/// RFC 3339 to the second, without an offset if the cell has none.
pub(super) fn time(cell: &str, order: Option<DateOrder>) -> Result<String, &'static str> {
    let (date, time, offset) = read(cell, order)?;
    Ok(format!("{date}T{time}{}", offset.map(|offset| offset.to_string()).unwrap_or_default()))
}

pub(super) fn day(cell: &str, order: Option<DateOrder>) -> Result<String, &'static str> {
    match read(cell, order)? {
        (date, NaiveTime::MIN, None) => Ok(date.to_string()),
        _ => Err("has a time of day; write the date alone"),
    }
}

fn read(
    cell: &str,
    order: Option<DateOrder>,
) -> Result<(NaiveDate, NaiveTime, Option<FixedOffset>), &'static str> {
    let text = fold(cell);
    let (day, clock) = split_clock(&text);
    let Some(parts) = date_parts(day) else {
        return Err(if text.bytes().all(|byte| byte.is_ascii_digit() || b".,".contains(&byte)) {
            "is a number, perhaps a spreadsheet's serial day; format the column as dates"
        } else {
            "is not a date like 2024-01-31 or 31 Jan 2024"
        });
    };
    let date = match order {
        Some(Dmy) => date(parts, Dmy).ok_or("is not a day of the calendar, read day first"),
        Some(Mdy) => date(parts, Mdy).ok_or("is not a day of the calendar, read month first"),
        None => date(parts, Dmy).or(date(parts, Mdy)).ok_or("is not a day of the calendar"),
    }?;
    let (time, offset) = clock
        .map_or(Some((NaiveTime::MIN, None)), time_of_day)
        .ok_or("has no time of day like 18:40, 6:40 PM or 18:40:00+08:00")?;
    Ok((date, time, offset))
}

/// The time of day starts with the digits before the first colon.
fn split_clock(text: &str) -> (&str, Option<&str>) {
    let Some((before, _)) = text.split_once(':') else { return (text, None) };
    let day = before.trim_end_matches(|c: char| c.is_ascii_digit());
    (day.strip_suffix('t').unwrap_or(day), Some(&text[day.len()..]))
}

fn date_parts(day: &str) -> Option<[&str; 3]> {
    let parts: Vec<_> = day
        .split([' ', '-', '/', '.', ',', '年', '月', '日'])
        .filter(|part| !matches!(*part, "" | "at" | "of") && part.parse::<Weekday>().is_err())
        .collect();
    match parts[..] {
        [compact] if compact.len() == 8 && compact.is_ascii() => {
            Some([&compact[..4], &compact[4..6], &compact[6..]])
        }
        _ => parts.try_into().ok(),
    }
}

fn date([first, second, third]: [&str; 3], order: DateOrder) -> Option<NaiveDate> {
    let (year, month, day) = if month_named(first).is_some() {
        (third, first, second)
    } else if first.len() == 4 && number(first).is_some() {
        (first, second, third)
    } else if month_named(second).is_some() || order == Dmy {
        (third, second, first)
    } else {
        (third, first, second)
    };
    let year = match (year.len(), number(year)?) {
        (4, year) => year,
        (2, year @ ..69) => 2000 + year,
        (2, year) => 1900 + year,
        _ => return None,
    };
    let day = ["st", "nd", "rd", "th"].iter().find_map(|end| day.strip_suffix(end)).unwrap_or(day);
    let month = month_named(month).or(number(month))?;
    NaiveDate::from_ymd_opt(year.try_into().ok()?, month, number(day)?)
}

fn month_named(word: &str) -> Option<u32> {
    let word = if word == "sept" { "sep" } else { word };
    word.parse().ok().map(|month: Month| month.number_from_month())
}

fn time_of_day(clock: &str) -> Option<(NaiveTime, Option<FixedOffset>)> {
    let suffix = clock.trim_start_matches(|c: char| c.is_ascii_digit() || ":.,".contains(c));
    let digits = clock.strip_suffix(suffix)?;
    let (hour, minute, second) = match digits.split(':').collect::<Vec<_>>()[..] {
        [hour, minute] => (hour, minute, "0"),
        [hour, minute, second] => (hour, minute, second.split(['.', ',']).next()?),
        _ => return None,
    };
    let suffix = suffix.replace([' ', '.'], "");
    let (hour, zone) = match (number(hour)?, suffix.split_at_checked(2)) {
        (hour @ 1..=12, Some(("am", zone))) => (hour % 12, zone),
        (hour @ 1..=12, Some(("pm", zone))) => (hour % 12 + 12, zone),
        (hour, _) => (hour, suffix.as_str()),
    };
    let time = NaiveTime::from_hms_opt(hour, number(minute)?, number(second)?)?;
    Some((time, if zone.is_empty() { None } else { Some(offset(zone)?) }))
}

/// Names such as CST stand for several zones, and are not read.
fn offset(zone: &str) -> Option<FixedOffset> {
    let shift = zone.strip_prefix("utc").or(zone.strip_prefix("gmt")).unwrap_or(zone);
    let (sign, digits) = match shift.split_at_checked(1) {
        _ if matches!(shift, "" | "z") => (1, "0"),
        Some(("+", digits)) => (1, digits),
        Some(("-", digits)) => (-1, digits),
        _ => return None,
    };
    let (hours, minutes) = match digits.len() {
        ..=2 => (digits, "0"),
        len => digits.split_once(':').or(digits.split_at_checked(len - 2))?,
    };
    let minutes = number(hours)? * 60 + number(minutes).filter(|&minutes| minutes < 60)?;
    FixedOffset::east_opt(sign * i32::try_from(minutes * 60).ok()?)
}

fn number(digits: &str) -> Option<u32> {
    let is_plain = digits.len() <= 4 && digits.bytes().all(|byte| byte.is_ascii_digit());
    digits.parse().ok().filter(|_| is_plain)
}

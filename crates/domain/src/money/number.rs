//! Reads a number from its digits, never through a float.

use rust_decimal::Decimal;

const MAX_WHOLE_DIGITS: i64 = 15;
const MAX_PLACES: i64 = 10;

/// Reads a JSON number, or a JSON string that holds one.
pub(crate) fn read_number(json: &str) -> Result<Decimal, String> {
    let text = json.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(json);
    let malformed = || "must be a decimal number such as \"12.50\"".to_string();
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (digits, exponent) = match unsigned.split_once(['e', 'E']) {
        Some((digits, exponent)) => (digits, exponent.parse::<i32>().map_err(|_| malformed())?),
        None => (unsigned, 0),
    };
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, "0"));
    if [whole, fraction].iter().any(|part| part.is_empty() || !is_digits(part)) {
        return Err(malformed());
    }

    let all = [whole, fraction].concat();
    let trimmed = all.trim_end_matches('0');
    let significant = trimmed.trim_start_matches('0');
    if significant.is_empty() {
        return Ok(Decimal::ZERO);
    }
    let places = trimmed.len() as i64 - whole.len() as i64 - i64::from(exponent);
    if significant.len() as i64 - places > MAX_WHOLE_DIGITS {
        return Err(format!("must be below 10^{MAX_WHOLE_DIGITS}"));
    }
    if places > MAX_PLACES {
        return Err(format!("has more than {MAX_PLACES} decimal places"));
    }
    let mantissa = significant.parse::<i128>().map_err(|_| malformed())?;
    let mantissa = mantissa * 10_i128.pow((-places).max(0) as u32);
    let sign = if text.starts_with('-') { -1 } else { 1 };
    Ok(Decimal::from_i128_with_scale(sign * mantissa, places.max(0) as u32))
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

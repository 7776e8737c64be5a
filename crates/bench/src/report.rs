//! Collects each round's figures, and prints their medians as a Markdown table.

use std::fmt;

#[derive(PartialEq)]
pub(crate) struct Figure {
    name: String,
    unit: &'static str,
    target: Option<Target>,
}

#[derive(Clone, Copy, PartialEq)]
enum Target {
    AtLeast(f64),
    AtMost(f64),
}

impl Figure {
    pub fn new(name: impl Into<String>, unit: &'static str) -> Self {
        Self { name: name.into(), unit, target: None }
    }

    pub fn at_least(self, limit: f64) -> Self {
        Self { target: Some(Target::AtLeast(limit)), ..self }
    }

    pub fn at_most(self, limit: f64) -> Self {
        Self { target: Some(Target::AtMost(limit)), ..self }
    }
}

#[derive(Default)]
pub(crate) struct Report(Vec<(Figure, Vec<f64>)>);

impl Report {
    pub fn add(&mut self, figure: Figure, value: f64) {
        eprintln!("{}: {} {}", figure.name, rounded(value), figure.unit);
        match self.0.iter_mut().find(|(known, _)| *known == figure) {
            Some((_, values)) => values.push(value),
            None => self.0.push((figure, vec![value])),
        }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "| Figure | Median | Rounds | Target |\n|---|---|---|---|")?;
        for (Figure { name, unit, target }, values) in &self.0 {
            let median = percentile(values, 50);
            let rounds: Vec<_> = values.iter().copied().map(rounded).collect();
            let verdict = |is_met| if is_met { "met" } else { "MISSED" };
            let target = match *target {
                Some(Target::AtLeast(limit)) => format!("≥ {limit}: {}", verdict(median >= limit)),
                Some(Target::AtMost(limit)) => format!("≤ {limit}: {}", verdict(median <= limit)),
                None => String::new(),
            };
            writeln!(
                f,
                "| {name} | {} {unit} | {} | {target} |",
                rounded(median),
                rounds.join(" ")
            )?;
        }
        Ok(())
    }
}

/// By nearest rank. There must be at least one value.
pub(crate) fn percentile(values: &[f64], percent: usize) -> f64 {
    let mut sorted = values.to_vec();
    sorted.sort_unstable_by(f64::total_cmp);
    sorted[(sorted.len() * percent).div_ceil(100) - 1]
}

fn rounded(value: f64) -> String {
    match value {
        100.0.. => format!("{value:.0}"),
        10.0.. => format!("{value:.1}"),
        _ => format!("{value:.2}"),
    }
}

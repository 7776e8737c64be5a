//! The simulator's command line.

use std::io::{self, BufWriter, Write};
use std::{num::NonZero, ops::Range, process::ExitCode, sync::Mutex, thread};

use clap::Parser;
use subledger_simulator::{Census, Depth, History, Size, fuzz, simulate};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Random histories for subledger, and the checks that run on them.
#[derive(Parser)]
enum Job {
    /// Prints a history as JSON lines for `subledger apply`.
    Generate {
        #[arg(long, default_value_t = 1)]
        seed: u64,
        #[command(flatten)]
        size: Size,
    },
    /// Checks every property in one history after another.
    Check(Check),
    /// Feeds changed commands, catalogs or events to what reads them.
    Fuzz {
        target: fuzz::Target,
        /// The seed of the first round.
        #[arg(long, default_value_t = 1)]
        seed: u64,
        /// Each round changes the lines of one history.
        #[arg(long, default_value_t = 500)]
        rounds: u64,
    },
}

#[derive(clap::Args)]
struct Check {
    /// The seed of the first history.
    #[arg(long, default_value_t = 1)]
    seed: u64,
    #[arg(long, default_value_t = 5_000)]
    histories: u64,
    #[command(flatten)]
    size: Size,
    /// Runs the checks that need a second ledger on only every nth history.
    #[arg(long, default_value = "1")]
    twins_every: NonZero<u64>,
    /// Default: one for each core.
    #[arg(long)]
    threads: Option<NonZero<usize>>,
    /// Goes on after a failure.
    #[arg(long)]
    keep_going: bool,
}

fn main() -> io::Result<ExitCode> {
    let passed = match Job::parse() {
        Job::Generate { seed, size } => {
            let mut out = BufWriter::new(io::stdout().lock());
            History::lines(seed, size).try_for_each(|line| writeln!(out, "{line}"))?;
            out.flush().map(|()| true)?
        }
        Job::Check(check) => check.run(),
        Job::Fuzz { target, seed, rounds } => {
            let seeds = seed..seed.saturating_add(rounds);
            let report = fuzz::run(seeds, move |seed, probe| target.round(seed, probe));
            println!("{report}");
            report.findings.is_empty()
        }
    };
    Ok(if passed { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// What the threads share.
struct Progress {
    seeds_left: Range<u64>,
    census: Census,
    failures: u64,
}

impl Check {
    fn run(&self) -> bool {
        let seeds_left = self.seed..self.seed.saturating_add(self.histories);
        let progress = Mutex::new(Progress { seeds_left, census: Census::default(), failures: 0 });
        let threads = self.threads.or(thread::available_parallelism().ok()).map_or(1, NonZero::get);
        thread::scope(|scope| {
            for _ in 0..threads {
                scope.spawn(|| self.work(&progress));
            }
        });
        let Progress { census, failures, .. } = progress.into_inner().expect("no thread panics");
        println!("{census}\n{failures} histories failed");
        failures == 0
    }

    fn work(&self, progress: &Mutex<Progress>) {
        let lock = || progress.lock().expect("no thread panics");
        let next_seed = || {
            let mut progress = lock();
            progress.seeds_left.next().filter(|_| self.keep_going || progress.failures == 0)
        };
        while let Some(seed) = next_seed() {
            let has_twins = (seed - self.seed) % self.twins_every == 0;
            let result =
                simulate(seed, self.size, if has_twins { Depth::Twins } else { Depth::Log });
            let mut progress = lock();
            match result {
                Ok(census) => {
                    progress.census.add(census);
                    if progress.census.histories.is_multiple_of(100) {
                        eprintln!("{} commands have passed", progress.census.commands);
                    }
                }
                Err(failure) => {
                    println!("{failure}");
                    progress.failures += 1;
                }
            }
        }
    }
}

//! `subledger completions`

use std::process::ExitCode;

use clap::CommandFactory;

use crate::{Cli, output};

/// Print a script that completes subledger's commands and flags in a shell
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger completions bash > ~/.local/share/bash-completion/completions/subledger
  subledger completions zsh > ~/.zfunc/_subledger
  subledger completions fish > ~/.config/fish/completions/subledger.fish")]
pub(crate) struct Args {
    shell: clap_complete::Shell,
}

pub(crate) fn run(args: Args) -> anyhow::Result<ExitCode> {
    // Through a buffer, because the generator panics when it cannot write.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "subledger", &mut script);
    output::print(String::from_utf8(script)?.trim_end())?;
    Ok(ExitCode::SUCCESS)
}

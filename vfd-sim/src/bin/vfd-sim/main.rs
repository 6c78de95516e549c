//! The `vfd-sim` command: the real drivers, or a recording, on a simulated chip.

mod args;
mod outcome;
mod replay;
mod setup;
mod show;
mod tour;

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use args::{Cli, Command, Options};
use outcome::Outcome;

/// Unusable input, as a message for the user.
type Failure = Box<dyn std::error::Error>;

fn main() -> ExitCode {
    match run(Cli::read(std::env::args_os())) {
        Ok(is_clean) => ExitCode::from(u8::from(!is_clean)),
        Err(failure) => {
            // With standard error closed there is nobody left to tell.
            let _ = writeln!(io::stderr(), "error: {failure}");
            ExitCode::from(2)
        }
    }
}

/// Returns whether the chip saw no violation.
fn run(cli: Cli) -> Result<bool, Failure> {
    match cli.command {
        None => tour::run(),
        Some(Command::Show { options, texts }) => report(&options, || show::run(&options, &texts)),
        Some(Command::Replay {
            options,
            pins,
            sample_period,
            file,
        }) => report(&options, || {
            replay::run(&options, &pins, sample_period, &file)
        }),
    }
}

fn report(
    options: &Options,
    command: impl FnOnce() -> Result<Outcome, Failure>,
) -> Result<bool, Failure> {
    options.check()?;
    let outcome = command()?;
    outcome.save(options)?;
    print(&if options.json {
        outcome.to_json()
    } else {
        outcome.to_text(wants_colour())
    })?;
    Ok(outcome.violations.is_empty())
}

fn wants_colour() -> bool {
    let variable = |name| std::env::var_os(name).unwrap_or_default();
    io::stdout().is_terminal() && variable("NO_COLOR").is_empty() && variable("TERM") != "dumb"
}

/// Prints a line. A reader that has left, as `head` does, is no error.
fn print(text: &str) -> io::Result<()> {
    match writeln!(io::stdout(), "{text}") {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result,
    }
}

//! The `vfd-sim` command: the real drivers, or a recording, on a simulated chip.

mod args;
mod catalogue;
mod fold;
mod outcome;
mod printer;
mod replay;
mod setup;
mod show;
mod tour;

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use args::{Cli, Command, Options};
use outcome::Outcome;
use printer::Printer;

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
        Some(Command::Show { options, texts }) => {
            report(&options, |printer| show::run(&options, printer, &texts))
        }
        Some(Command::Replay { options, recording }) => report(&options, |printer| {
            replay::run(&options, printer, &recording)
        }),
    }
}

fn report(
    options: &Options,
    command: impl FnOnce(&Printer<'_>) -> Result<Outcome, Failure>,
) -> Result<bool, Failure> {
    options.check()?;
    let printer = Printer::new(options);
    let result = command(&printer).and_then(|outcome| outcome.save(options).map(|()| outcome));
    match &result {
        Ok(outcome) if options.json => printer.finish(&outcome.to_json())?,
        Ok(outcome) => printer.finish(&outcome.to_text(wants_colour()))?,
        // What was logged before the failure stays of use, and JSON stays whole.
        Err(failure) if printer.has_printed() && options.json => {
            printer.finish(&serde_json::json!({ "error": failure.to_string() }).to_string())?
        }
        Err(_) if printer.has_printed() => printer.finish("")?,
        Err(_) => {}
    }
    Ok(result?.violations.is_empty())
}

fn wants_colour() -> bool {
    let variable = |name| std::env::var_os(name).unwrap_or_default();
    io::stdout().is_terminal() && variable("NO_COLOR").is_empty() && variable("TERM") != "dumb"
}

fn print(line: &str) -> io::Result<()> {
    unless_reader_left(writeln!(io::stdout(), "{line}"))
}

/// A reader that has left, as `head` does, is no error.
fn unless_reader_left(result: io::Result<()>) -> io::Result<()> {
    match result {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result,
    }
}

//! The `vfd-sim` command, run as a user runs it.

mod animation;
mod appliances;
mod log;
mod modules;
mod probes;
mod recordings;
mod replay;
mod running;
mod show;
mod sigrok;
mod wave;

use std::path::Path;
use std::process::{Command, Output};

use serde_json::Value;

const SERIAL_BUSES: [&str; 2] = ["spi", "bitbang"];

/// `words` are split at blanks; `rest` are passed as they are.
fn command(words: &str, rest: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_vfd-sim"));
    command.args(words.split_whitespace()).args(rest);
    command
}

#[track_caller]
fn expect_status(status: i32, words: &str, rest: &[&str]) -> Output {
    let output = command(words, rest).output().unwrap();
    let [stdout, stderr] =
        [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert_eq!(
        output.status.code(),
        Some(status),
        "{words} {rest:?}\n{stdout}{stderr}"
    );
    output
}

#[track_caller]
fn json(status: i32, words: &str, rest: &[&str]) -> Value {
    serde_json::from_slice(&expect_status(status, &format!("{words} --json"), rest).stdout).unwrap()
}

/// The message for unusable input.
#[track_caller]
fn refusal(words: &str, rest: &[&str]) -> String {
    let output = expect_status(2, words, rest);
    assert_eq!(output.stdout, b"");
    String::from_utf8(output.stderr).unwrap()
}

fn lines(state: &Value) -> Vec<&str> {
    let lines = state["lines"].as_array().unwrap().iter();
    lines
        .map(|line| line.as_str().unwrap().trim_end())
        .collect()
}

fn ram(state: &Value) -> Vec<Option<u8>> {
    serde_json::from_value(state["ram"].clone()).unwrap()
}

fn symbols(state: &Value) -> Vec<&str> {
    let violations = state["violations"].as_array().unwrap().iter();
    violations
        .map(|violation| violation["symbol"].as_str().unwrap())
        .collect()
}

/// A path under the build directory. Tests run side by side, so each picks its own names.
fn scratch(name: &str) -> String {
    Path::new(env!("CARGO_TARGET_TMPDIR"))
        .join(name)
        .to_str()
        .unwrap()
        .into()
}

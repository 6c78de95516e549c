//! What the program says when it cannot reach a display. Plain files stand in for the devices.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::os::unix::process::CommandExt;
use std::process::Command;

const NOBODY: u32 = 65_534;

/// Runs the program in a folder that has the files `open` and `locked`.
fn failure(arguments: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    fs::set_permissions(&folder, Permissions::from_mode(0o755)).unwrap();
    for (name, mode) in [("open", 0o666), ("locked", 0o000)] {
        let path = folder.path().join(name);
        fs::write(&path, "").unwrap();
        fs::set_permissions(path, Permissions::from_mode(mode)).unwrap();
    }
    // Root may open any file, so it runs a copy of the program as another user.
    let program = folder.path().join("vfd-linux");
    fs::copy(env!("CARGO_BIN_EXE_vfd-linux"), &program).unwrap();
    let mut command = Command::new(&program);
    if fs::metadata(&program).unwrap().uid() == 0 {
        command.uid(NOBODY);
    }
    let output = command
        .current_dir(&folder)
        .args(arguments.split(' '))
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(1));
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn each_failure_names_its_cause_and_its_cure() {
    for (arguments, cause, cure) in [
        (
            "--spi missing --gpio open",
            "cannot open missing",
            "raspi-config",
        ),
        (
            "--spi locked --gpio open",
            "cannot open locked",
            "usermod -aG spi",
        ),
        (
            "--spi open --gpio missing",
            "cannot open missing",
            "gpiodetect",
        ),
        (
            "--spi open --gpio locked",
            "cannot open locked",
            "usermod -aG gpio",
        ),
        (
            "--spi open --gpio open",
            "open is not a GPIO chip",
            "--gpio",
        ),
        ("--spi . --gpio open", "cannot open .", "--spi"),
        (
            "--spi open --gpio open --fast",
            "unknown argument \"--fast\"",
            "Usage:",
        ),
    ] {
        let message = failure(arguments);
        assert!(
            message.contains(cause) && message.contains(cure),
            "{arguments}: {message}"
        );
    }
}

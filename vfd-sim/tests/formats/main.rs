//! Recordings in every format that is read, and the limits on them.

mod backpack;
mod channels;
mod csv;
mod damage;
mod limits;
mod session;
mod stages;
mod waveform;

use vfd_sim::{Ht16528Chip, Replay, ReplayError, ReplayReport, Sim};

type Outcome = Result<(Sim<Ht16528Chip>, ReplayReport), ReplayError>;

fn play(replay: Replay<impl std::io::Read>) -> Outcome {
    let sim = Sim::new(Ht16528Chip::new(replay.interface()?, 16, 2));
    let report = replay.run(&sim)?;
    Ok((sim, report))
}

fn replay(file: impl AsRef<[u8]>) -> Outcome {
    play(Replay::new(file.as_ref())?)
}

/// The text is right and nothing is in doubt. Returns the notes, one to a line.
#[track_caller]
fn assert_shows(outcome: Outcome, text: &str) -> String {
    let (sim, report) = outcome.unwrap();
    sim.glass().assert_text(text);
    sim.assert_no_violations();
    report.notes().join("\n")
}

#[track_caller]
fn assert_refused(outcome: Outcome, reason: &str) {
    let message = outcome.expect_err(reason).to_string();
    assert!(message.contains(reason), "{message}");
}

#[track_caller]
fn assert_violates(outcome: Outcome, reason: &str) {
    let violations = outcome.unwrap().0.violations();
    let mut messages = violations.iter().map(ToString::to_string);
    assert!(
        messages.any(|message| message.contains(reason)),
        "{violations:?}"
    );
}

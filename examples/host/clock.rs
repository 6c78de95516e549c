//! The clock of `examples/clock` on a simulated Futaba tube, moving in the terminal.
//!
//! `cargo run --example clock` shows the present time until Ctrl-C. With `-- clock.png` it saves
//! a few seconds as an animated picture instead.

use std::error::Error;
use std::io::{self, IsTerminal, Write};
use std::time::Duration;
use std::{env, thread};

use chrono::{Local, NaiveDateTime, TimeDelta};
use ht16523::modules::FUTABA_8MD06INKM;
use ht16523::prelude::*;
use ht16523::{FutabaCig, Spi};
use vfd_clock::{Clock, TICK_MS};
use vfd_sim::{Delay, Ht16523Chip, Sim, SpiDevice};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

const TICK: Duration = Duration::from_millis(TICK_MS as u64);

/// The firmware's side, and the simulated tube that it drives.
struct Bench {
    sim: Sim<Ht16523Chip>,
    vfd: FutabaCig<Spi<SpiDevice>, Delay>,
    clock: Clock,
}

impl Bench {
    fn new() -> Outcome<Self> {
        let sim = Sim::new(Ht16523Chip::futaba_8md06inkm());
        let spi = Spi::new(sim.spi_device(FUTABA_8MD06INKM.max_clock_hz()));
        let mut vfd = FutabaCig::new(spi, sim.delay(), FUTABA_8MD06INKM);
        vfd.init()?;
        let clock = Clock::new(vfd.layout())?;
        Ok(Self { sim, vfd, clock })
    }

    fn show(&mut self, now: NaiveDateTime) -> Outcome {
        Ok(self.clock.show(&mut self.vfd, now)?)
    }

    /// Lets the clock run from `start` on the simulator's own time, and records its history.
    fn run(&mut self, start: NaiveDateTime, length: Duration) -> Outcome {
        self.show(start)?;
        self.sim.record_history();
        let zero = self.sim.elapsed();
        for tick in 1..=length.div_duration_f32(TICK) as u32 {
            self.sim
                .advance((zero + TICK * tick).saturating_sub(self.sim.elapsed()));
            self.show(start + TimeDelta::from_std(TICK * tick)?)?;
        }
        Ok(())
    }

    fn move_in_terminal(&mut self) -> Outcome {
        let mut out = io::stdout();
        loop {
            self.show(Local::now().naive_local())?;
            // The bench would otherwise keep every edge.
            drop((self.sim.take_trace(), self.sim.take_transfers()));
            let picture = self.sim.glass().to_terminal(true);
            writeln!(out, "{picture}")?;
            thread::sleep(TICK);
            let lines = picture.split('\n').count();
            write!(out, "\x1B[{lines}A")?;
        }
    }
}

fn main() -> Outcome {
    let mut bench = Bench::new()?;
    if let Some(path) = env::args_os().nth(1) {
        bench.run("2026-03-14T12:59:26.5".parse()?, Duration::from_secs(11))?;
        return Ok(bench.sim.save_animation(path)?);
    }
    if io::stdout().is_terminal() {
        return bench.move_in_terminal();
    }
    let whole_second = chrono::SubsecRound::trunc_subsecs(Local::now().naive_local(), 0);
    bench.show(whole_second + TimeDelta::milliseconds(500))?;
    Ok(writeln!(
        io::stdout(),
        "{}",
        bench.sim.glass().to_terminal(false)
    )?)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What can be read in turn, leaving out the steps in between.
    fn readings(start: &str, ms: u64) -> (Vec<String>, Bench) {
        let mut bench = Bench::new().unwrap();
        bench
            .run(start.parse().unwrap(), Duration::from_millis(ms))
            .unwrap();
        bench.sim.assert_no_violations();
        let history = bench.sim.history();
        let lasting = history
            .windows(2)
            .filter(|pair| pair[1].0 - pair[0].0 > TICK / 2);
        let glasses = lasting
            .map(|pair| &pair[0].1)
            .chain(history.last().map(|last| &last.1));
        (glasses.map(|glass| glass.text()).collect(), bench)
    }

    #[test]
    fn the_digits_roll_into_a_new_day() {
        let (shown, _) = readings("2026-12-31T23:59:59.5", 1000);
        assert_eq!(shown.len(), 9, "{shown:?}");
        assert_eq!([&shown[0], &shown[8]], ["23:59:59", "00:00:00"]);
        for rolling in &shown[1..8] {
            assert_eq!(
                rolling.replace(|c| c != ':' && !char::is_ascii(&c), "x"),
                "xx:xx:xx"
            );
        }
    }

    #[test]
    fn the_date_scrolls_by_and_the_time_comes_back() {
        let (mut shown, _) = readings("2026-03-14T12:00:29.5", 6000);
        shown.retain(|text| text.is_ascii());
        for wanted in ["Sat 14 M", "t 14 Mar", "12:00:34"] {
            assert!(
                shown.iter().any(|text| text == wanted),
                "{wanted}: {shown:?}"
            );
        }
        assert_eq!(shown.last().unwrap(), "12:00:35");
    }

    #[test]
    fn it_dims_at_ten_and_brightens_at_seven() {
        for (start, before, after) in [("21:59:59.5", 240, 36), ("06:59:59.5", 36, 240)] {
            let dimming = |ms| {
                readings(&format!("2026-03-14T{start}"), ms)
                    .1
                    .sim
                    .chip()
                    .dimming()
            };
            assert_eq!((dimming(100), dimming(1000)), (Some(before), Some(after)));
        }
    }
}

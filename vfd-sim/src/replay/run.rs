//! Drives a recording down the line of stages, a window of samples at a time.
//!
//! That look-ahead is what tells a false pulse from a true one, and in which state the bus was at
//! the start.

use std::io::{Read, Write};

use super::backpack::Backpack;
use super::check::{self, Check, Evidence};
use super::decode::{Bus, Moment};
use super::error::ReplayError;
use super::join::Joiner;
use super::pins::{self, Choices, Facts, Mapping, Sample};
use super::play::{Outputs, Player};
use super::read::{Body, Header};
use super::repair::Repairs;
use super::report::{self, ReplayReport};
use crate::bench::Bench;
use crate::chips::Chip;

/// Samples in a window: about 800 bytes of serial traffic, and more on a parallel bus.
const WINDOW: usize = 16_384;

pub(super) fn run<C: Chip>(
    header: &Header,
    mut body: Body<impl Read>,
    choices: &Choices,
    bench: &mut Bench<C>,
    outputs: Outputs<impl Write>,
) -> Result<ReplayReport, ReplayError> {
    let mapping = Mapping::for_chip(&header.signals, &bench.wiring, choices)?;
    let (mut sampler, mut facts) = pins::open(header, &mut body, &mapping, bench.board.now)?;
    let mut backpack = None;
    if facts.is_i2c {
        let found = backpack.insert(Backpack::find(&mut sampler, choices, &facts)?);
        facts.signals = found.signals();
    }

    let mut line = Line::new(&facts, Player::new(bench, &facts, outputs));
    // What came before any damage to the file is still played and reported.
    let read = line.play_all(|| match &mut backpack {
        Some(backpack) => backpack.next(&mut sampler),
        None => sampler.next(),
    });

    let ending = sampler.ending();
    let unresolved = line.player.end(&ending);
    let evidence = Evidence {
        facts: &facts,
        ending,
        i2c: backpack.map(Backpack::finish),
        bus: line.bus,
        repairs: line.repairs,
        openings: line.joiner.openings,
        joined: line.joiner.joined,
        chip: &line.player.bench.chip,
        objections: &line.player.bench.board.violations.0,
    };
    let findings = line
        .checks
        .iter()
        .filter_map(|check| check.judge(&evidence));
    let (report, faults) = report::write(&evidence, &unresolved, findings.collect());

    let shows_power_on = evidence.joined.is_some_and(|joined| joined.shows_power_on);
    let written = line.player.finish(faults, shows_power_on);
    read.and(written).map(|()| report)
}

/// The stages that work on windows.
struct Line<'a, C, W: Write> {
    facts: &'a Facts,
    bus: Bus,
    repairs: Repairs,
    joiner: Joiner<C>,
    player: Player<'a, C, W>,
    checks: Vec<Box<dyn Check<C>>>,
}

impl<'a, C: Chip, W: Write> Line<'a, C, W> {
    fn new(facts: &'a Facts, player: Player<'a, C, W>) -> Self {
        let bus = Bus::new(&player.bench.wiring, facts.recorded());
        Self {
            facts,
            bus,
            repairs: Repairs::default(),
            joiner: Joiner::new(player.is_fresh),
            player,
            checks: check::all(bus),
        }
    }

    fn play_all(
        &mut self,
        mut next: impl FnMut() -> Result<Option<Sample>, ReplayError>,
    ) -> Result<(), ReplayError> {
        let mut window = Vec::new();
        let mut play_full_windows = || {
            while let Some(sample) = next()? {
                window.push(self.bus.moment(sample));
                if window.len() == WINDOW {
                    // Whether the last sample is a false pulse shows only in the next.
                    self.play(&mut window, WINDOW - 1);
                    self.player.flush()?;
                }
            }
            Ok(())
        };
        let read = play_full_windows();
        if let length @ 1.. = window.len() {
            self.play(&mut window, length);
        }
        read
    }

    /// Plays the samples up to `end`. The last of them stays, as the next window's first.
    fn play(&mut self, window: &mut Vec<Moment>, end: usize) {
        let Self {
            facts,
            bus,
            repairs,
            joiner,
            player,
            checks,
        } = self;
        let is_joining = bus.carries_data() && joiner.joined.is_none();
        if bus.carries_data() {
            bus.learn_period(facts, window);
            repairs.mend(&player.bench.chip, *bus, window, joiner.may_guess());
        }
        if is_joining && facts.is_sampled() {
            repairs.order_ties(&player.bench.chip, bus, window, joiner.may_guess());
        }
        player.begin(*bus, window[0]);
        if is_joining {
            joiner.try_join(&mut player.bench.chip, *bus, window, facts);
        }
        let played = player.play(*bus, &window[..end]);
        checks.iter_mut().for_each(|check| check.watch(&played));
        window.drain(..end - 1);
    }
}

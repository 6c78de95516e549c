//! Panels on the simulated chip. Expected bits come from the project that each panel credits.

mod letters;
mod marks;
mod shapes;
mod signs;
mod strokes;

use ht16511::chip::{Chip, Ht16512, Ht16515};
use ht16511::panels::*;
use ht16511::prelude::*;
use ht16511::{Config, Ht16511, Panel, Position, Screen, Segments as S, Spi, Wiring, panel};
use vfd_sim::{Delay, Ht16511Chip, Sim, SpiDevice};

type Board = Sim<Ht16511Chip>;
type Vfd<C> = Ht16511<Spi<SpiDevice>, Delay, C>;

const DIGIT: Wiring = Wiring::new(&[S::A, S::B, S::C, S::D, S::E, S::F, S::G]);

fn started<C: Chip>(panel: &Panel<C>) -> (Board, Vfd<C>) {
    let sim = Sim::new(Ht16511Chip::new(panel));
    let link = Spi::new(sim.spi_device(500_000));
    let mut vfd = Ht16511::new(link, sim.delay(), Config::new(panel));
    vfd.init().unwrap();
    (sim, vfd)
}

/// Also checks that a `Screen` shows the same.
#[track_caller]
fn showing<C: Chip>(panel: &Panel<C>, text: &str) -> Board {
    let (sim, mut vfd) = started(panel);
    let mut screen = Screen::<10>::new(Config::new(panel).layout()).unwrap();
    screen.write_text(text);
    screen.flush(&mut vfd).unwrap();
    let flushed = grids(&sim);
    vfd.clear().unwrap();
    assert_eq!(lit(&sim), []);
    vfd.write_text(text).unwrap();
    assert_eq!(grids(&sim), flushed, "{text}");
    sim
}

/// The bits of each grid, from G1.
fn grids(sim: &Board) -> Vec<u32> {
    let ram: Vec<u8> = sim.chip().ram().iter().map(|byte| byte.unwrap()).collect();
    let bytes_per_grid = if ram.len() == 22 { 2 } else { 3 };
    let bits = |bytes: &[u8]| {
        bytes
            .iter()
            .rfold(0, |bits, &byte| bits << 8 | u32::from(byte))
    };
    ram.chunks(bytes_per_grid).map(bits).collect()
}

/// Each grid that has something lit, counted from 0 as the projects do, with its bits.
fn lit(sim: &Board) -> Vec<(usize, u32)> {
    let grids = grids(sim).into_iter().enumerate();
    grids.filter(|&(_, bits)| bits != 0).collect()
}

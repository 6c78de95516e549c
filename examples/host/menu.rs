//! Keys drive a menu on a salvaged panel. The simulated keys bounce, as worn ones do.
//!
//! `cargo run --example menu`

use std::io::IsTerminal;
use std::time::Duration;

use embedded_hal::{delay::DelayNs, spi::SpiDevice};
use ht16511::panels::KENWOOD_DVF3070 as PANEL;
use ht16511::prelude::*;
use ht16511::{Config, Debouncer, Error, Ht16511, Icon, Key, KeyEvent, Reads, Screen, Spi};
use vfd_sim::{Glass, Ht16511Chip, Sim};

const NEXT: Key = Key::new(1, 0).unwrap();
const UP: Key = Key::new(2, 0).unwrap();
const PLAY: Key = Key::new(3, 1).unwrap();
const PLAYING: Icon = PANEL.icon("play").unwrap();

const ITEMS: [&str; 3] = ["VOLUME", "BASS", "TREBLE"];

/// The firmware.
struct Menu<SPI, D> {
    vfd: Ht16511<Spi<SPI, Reads>, D>,
    screen: Screen<10>,
    debouncer: Debouncer,
    item: usize,
    values: [u8; ITEMS.len()],
    is_playing: bool,
}

impl<SPI: SpiDevice, D: DelayNs> Menu<SPI, D> {
    fn new(spi: SPI, delay: D) -> Result<Self, Error<SPI::Error>> {
        let mut vfd = Ht16511::new(Spi::new(spi).with_reads(), delay, Config::new(&PANEL));
        vfd.init()?;
        let screen = Screen::new(vfd.layout())?;
        Ok(Self {
            vfd,
            screen,
            debouncer: Debouncer::new(),
            item: 0,
            values: [0; 3],
            is_playing: false,
        })
    }

    /// Call this every 10 ms. It redraws everything, and only the changes are sent.
    fn poll(&mut self, now_ms: u32) -> Result<(), Error<SPI::Error>> {
        for event in self.debouncer.update(self.vfd.read_keys()?, now_ms) {
            match event {
                KeyEvent::Press(NEXT) => self.item = (self.item + 1) % ITEMS.len(),
                KeyEvent::Press(PLAY) => self.is_playing = !self.is_playing,
                KeyEvent::Press(UP) | KeyEvent::Repeat(UP) => {
                    self.values[self.item] = (self.values[self.item] + 1) % 100;
                }
                _ => {}
            }
        }
        self.screen.clear();
        write!(
            self.screen,
            "{:<8}{:>2}",
            ITEMS[self.item], self.values[self.item]
        )?;
        self.screen.flush(&mut self.vfd)?;
        self.vfd.set_icon(PLAYING, self.is_playing)
    }
}

/// What the glass shows after each thing that a person does.
fn operate() -> Result<Vec<(&'static str, Glass)>, Error<vfd_sim::Error>> {
    let sim = Sim::new(Ht16511Chip::new(&PANEL));
    let mut menu = Menu::new(sim.spi_device(500_000), sim.delay())?;
    let mut seen = Vec::new();
    for (action, key, held_ms) in [
        ("tap UP", UP, 150),
        ("tap NEXT", NEXT, 150),
        ("hold UP", UP, 1_000),
        ("tap PLAY", PLAY, 150),
    ] {
        for (is_down, ms) in [(true, held_ms), (false, 150)] {
            sim.bounce_key(
                key.source(),
                key.input(),
                is_down,
                Duration::from_millis(20),
            );
            for _ in 0..ms / 10 {
                sim.advance(Duration::from_millis(10));
                menu.poll(sim.elapsed().as_millis() as u32)?;
            }
        }
        seen.push((action, sim.glass()));
    }
    sim.assert_no_violations();
    Ok(seen)
}

fn main() -> Result<(), Error<vfd_sim::Error>> {
    for (action, glass) in operate()? {
        println!(
            "{action}\n{}",
            glass.to_terminal(std::io::stdout().is_terminal())
        );
    }
    Ok(())
}

#[test]
fn each_tap_counts_once_and_a_held_key_repeats() {
    let seen = operate().unwrap();
    let texts: Vec<_> = seen.iter().map(|(_, glass)| glass.text()).collect();
    assert_eq!(
        texts,
        ["VOLUME   1", "BASS     0", "BASS     6", "BASS     6"]
    );
    assert_eq!(seen[3].1.icons(), ["play"]);
}

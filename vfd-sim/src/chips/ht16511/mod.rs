//! The HT16511 and its relatives: segment glass, keys, switches and LEDs on a serial bus.

mod commands;
mod controls;
mod inspect;
mod keys;
mod timing;
mod variant;

use super::board::Board;
use super::serial::{Event, SerialPort};
use super::{Assumption, Chip, Model, Outputs, Wiring};
use crate::glass::{self, Font, Glass};
use crate::pin::{Pin, PinSet};
use commands::{Expecting, WRITE_DISPLAY};
use keys::Keys;
pub use variant::Maker;
use variant::Variant;

/// How an HT16511's DO pin is wired.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DataOut {
    /// A line of its own, with a pull-up.
    Separate,
    /// Joined to DI, so that the host must release that line to read.
    TiedToDataIn,
    /// Not connected: the host reads only ones.
    Absent,
}

/// A simulated HT16511, HT16512 or HT16515, or Princeton's counterpart of one, and as a snapshot
/// from [`Sim::chip`](crate::Sim::chip), its state.
///
/// RAM is undefined (`None`) at power-on, as are the LEDs of Holtek's chips. Undefined RAM is
/// drawn dark, and [`Sim::has_shown_undefined_ram`](crate::Sim::has_shown_undefined_ram) tells
/// whether any was in view.
///
#[doc = include_str!("assumptions.md")]
#[derive(Clone, Debug)]
pub struct Ht16511Chip {
    panel: Option<glass::Wiring>,
    font: Font,
    variant: Variant,
    data_out: DataOut,
    port: SerialPort,
    expecting: Expecting,
    state: State,
    keys: Keys,
    switches: u8,
    /// The display mode that a recording most likely began in.
    likely_mode: Option<(u8, u8)>,
}

#[derive(Clone, Copy, Debug)]
struct State {
    ram: [Option<u8>; 48],
    leds: Option<u8>,
    /// Grids and segments.
    mode: (u8, u8),
    mode_is_known: bool,
    /// A mode command has been received since power-on.
    mode_was_set: bool,
    /// The low two bits of the data setting.
    data_mode: u8,
    fixed_address: bool,
    address: u8,
    display_on: bool,
    dimming: u8,
}

impl State {
    fn powered_on(variant: &Variant) -> Self {
        Self {
            ram: [None; 48],
            leds: variant.leds_at_power_on,
            mode: (variant.mode)(0x0F),
            mode_is_known: true,
            mode_was_set: false,
            data_mode: WRITE_DISPLAY,
            fixed_address: false,
            address: 0,
            display_on: false,
            dimming: 0,
        }
    }
}

impl Ht16511Chip {
    /// The chip that `panel` is for, wired to that panel, with DO on a line of its own.
    pub fn new<C: ht16511::chip::Chip>(panel: &ht16511::Panel<C>) -> Self {
        Self {
            panel: Some(glass::Wiring::of(panel)),
            ..Self::without_panel::<C>()
        }
    }

    /// The chip `C` on a panel that nobody has described yet. Its [`Glass`] is a table of grids
    /// by segments.
    pub fn without_panel<C: ht16511::chip::Chip>() -> Self {
        let variant = Variant::named(C::NAME, Maker::Holtek);
        Self {
            panel: None,
            font: Font::Ours,
            variant,
            data_out: DataOut::Separate,
            port: SerialPort::new(&variant.timing.serial),
            expecting: Expecting::Command,
            state: State::powered_on(&variant),
            keys: Keys::default(),
            switches: 0,
            likely_mode: None,
        }
    }

    /// Makes the chip that maker's part, with its timing and its state at power-on.
    #[must_use]
    pub fn with_maker(mut self, maker: Maker) -> Self {
        self.variant = Variant::named(self.variant.name, maker);
        self.power_on(0);
        self
    }

    /// Wires DO another way.
    #[must_use]
    pub fn with_data_out(self, data_out: DataOut) -> Self {
        Self { data_out, ..self }
    }

    /// The RAM of each grid that the mode scans, as far as its segments reach.
    fn scanned_ram(&self) -> impl Iterator<Item = &[Option<u8>]> {
        let grids = self.state.ram.chunks(self.variant.bytes_per_grid);
        let grids = grids.take(self.grids().into());
        grids.map(|grid| &grid[..self.segments().div_ceil(8).into()])
    }

    /// The outputs that are set in each grid of the mode, with S1 in bit 0.
    fn set_outputs(&self) -> Vec<u32> {
        let bits = |bytes: &[Option<u8>]| {
            let bytes = bytes.iter().map(|byte| u32::from(byte.unwrap_or(0)));
            bytes.rfold(0, |bits, byte| bits << 8 | byte) & ((1 << self.segments()) - 1)
        };
        self.scanned_ram().map(bits).collect()
    }

    /// With neither a panel nor a mode command to go by, no output that is set may be hidden.
    fn keep_outputs_in_view(&mut self, board: &mut Board) {
        if self.panel.is_some() || self.state.mode_is_known {
            return;
        }
        let (ram, scanned) = (self.state.ram.iter().flatten(), self.set_outputs());
        let in_ram: u32 = ram.map(|byte| byte.count_ones()).sum();
        let in_view: u32 = scanned.iter().map(|bits| bits.count_ones()).sum();
        if in_view < in_ram {
            self.state.mode = self.mode_that_fits_ram();
            board.redraw = true;
        }
    }

    /// The first mode that scans every output which is set, or failing that, every grid.
    fn mode_that_fits_ram(&self) -> (u8, u8) {
        let size = self.variant.bytes_per_grid;
        let ram = &self.state.ram;
        let is_lit = |byte: &Option<u8>| byte.is_some_and(|byte| byte != 0);
        let grids_up_to = |last: Option<usize>| last.map_or(0, |last| last / size + 1);
        let written = grids_up_to(ram.iter().rposition(Option::is_some));
        let lit = grids_up_to(ram.iter().rposition(is_lit));
        let segments_in = |(address, byte): (usize, &Option<u8>)| {
            Some(address % size * 8 + byte.as_ref()?.checked_ilog2()? as usize + 1)
        };
        let segments = ram.iter().enumerate().filter_map(segments_in).max();
        // Firmware often writes more RAM than it scans, and more grids leave fewer segments.
        let modes = (0..16).map(self.variant.mode);
        let best = modes.min_by_key(|&(grids, width)| {
            let hides_segments = usize::from(width) < segments.unwrap_or(0);
            let grids = usize::from(grids);
            (grids < lit, hides_segments, grids.abs_diff(written))
        });
        best.unwrap_or(self.state.mode)
    }

    fn is_reading(&self) -> bool {
        matches!(self.expecting, Expecting::Read { .. })
    }

    /// The pins on which the host sees the chip's output.
    fn output_pins(&self) -> &'static [Pin] {
        match self.data_out {
            DataOut::Separate => &[Pin::Do],
            DataOut::TiedToDataIn => &[Pin::Do, Pin::Di],
            DataOut::Absent => &[],
        }
    }
}

impl Chip for Ht16511Chip {}

impl Model for Ht16511Chip {
    fn wiring(&self) -> Wiring {
        Wiring {
            chip: self.variant.name,
            pins: &[Pin::Cs, Pin::Clk, Pin::Di, Pin::Do],
            resting_low: &[],
            optional: &[],
            strobe: Pin::Clk,
            serial: Some(self.variant.timing.serial.pins),
            tied: self.data_out == DataOut::TiedToDataIn,
        }
    }

    fn edge(&mut self, pin: Pin, board: &mut Board) {
        match self.port.edge(pin, !board.is_high(Pin::Cs), board) {
            Some(Event::Opened) => {
                self.expecting = Expecting::Command;
                if let Some(limit) = &self.variant.timing.power_up {
                    board.since(limit, board.powered_at);
                }
            }
            Some(Event::ByteBegun) if self.is_reading() && self.port.bytes().len() == 1 => {
                self.port
                    .check_read_wait(&self.variant.timing.read_wait, board);
            }
            Some(Event::Byte(byte)) => self.receive(byte, board),
            // The datasheet defines a byte that CS cuts short: it is dropped.
            Some(Event::Closed(_)) => {
                self.keep_outputs_in_view(board);
                self.close(board);
            }
            _ => {}
        }
    }

    fn join(&mut self, board: &mut Board) {
        self.port.join(!board.is_high(Pin::Cs), board);
        self.expecting = Expecting::Command;
    }

    fn power_on(&mut self, _now: u64) {
        self.state = State::powered_on(&self.variant);
        self.port = SerialPort::new(&self.variant.timing.serial);
        self.keys.stop_scanning();
        self.keys.latched = 0;
    }

    fn scramble(&mut self, rng: &mut fastrand::Rng, now: u64) {
        self.state = State {
            leds: Some(rng.u8(..)),
            mode: (self.variant.mode)(rng.u8(..16)),
            data_mode: rng.u8(..4),
            fixed_address: rng.bool(),
            address: rng.u8(..) & self.variant.address_mask,
            display_on: rng.bool(),
            dimming: rng.u8(..8),
            ..self.state
        };
        (0..self.variant.ram_size).for_each(|address| self.store(address, rng.u8(..)));
        if self.is_display_on() || rng.bool() {
            self.keys.start_scanning(self.grids(), now);
        }
    }

    fn glass(&self) -> Glass {
        let duty = if self.is_display_on() {
            f32::from(self.duty()) / 16.0
        } else {
            0.0
        };
        match &self.panel {
            Some(panel) => Glass::segment_panel(panel, &self.set_outputs(), duty, self.font),
            None => Glass::output_table(&self.set_outputs(), self.segments(), duty),
        }
    }

    fn unnamed_outputs(&self) -> Vec<u32> {
        match self.panel {
            Some(_) => Vec::new(),
            None => self.set_outputs(),
        }
    }

    fn shows_undefined_ram(&self) -> bool {
        self.is_display_on() && self.scanned_ram().any(|grid| grid.contains(&None))
    }

    fn learn_from(&mut self, later: &Self) {
        let mut modes = (0..16).map(self.variant.mode);
        self.likely_mode = match &self.panel {
            _ if later.state.mode_was_set => Some(later.state.mode),
            Some(panel) => modes.find(|&(grids, _)| grids >= panel.grids()),
            None => Some(later.mode_that_fits_ram()),
        };
    }

    fn assume(&mut self, assumption: Assumption) -> Option<String> {
        let state = &mut self.state;
        match assumption {
            Assumption::Mode => {
                (state.mode, state.mode_is_known) = (self.likely_mode?, false);
                let (grids, segments) = state.mode;
                let proviso = if self.panel.is_none() {
                    ", unless other outputs get set"
                } else {
                    ""
                };
                Some(format!("{grids} grids of {segments} segments{proviso}"))
            }
            Assumption::DisplayOn => {
                (state.display_on, state.dimming) = (true, 7);
                Some("the display on at full brightness".into())
            }
            _ => None,
        }
    }

    fn expect_foreign_font(&mut self) {
        self.font = Font::Unknown;
    }

    fn catch_up(&mut self, now: u64) {
        self.keys.catch_up(now);
    }

    fn sampled(&self, pin: Pin, board: &mut Board) {
        if let Some(high) = self
            .port
            .output()
            .filter(|_| self.output_pins().contains(&pin))
        {
            board.since(
                &self.variant.timing.output_delay[usize::from(high)],
                self.port.fell_at(),
            );
        }
    }

    fn outputs(&self) -> Outputs {
        let pulled = if self.port.output() == Some(false) {
            self.output_pins()
        } else {
            &[]
        };
        Outputs {
            low: PinSet::of(pulled),
            ..Outputs::default()
        }
    }
}

//! The shift register and the timing checks that the three serial interfaces have in common.

use super::SerialPins;
use super::board::{Board, Limit};
use crate::pin::Pin;

/// The log keeps this much of a frame, so that one without end cannot fill the memory.
const LONGEST_LOGGED_FRAME: usize = 4096;

#[derive(Debug)]
pub(super) struct SerialSpec {
    pub(super) pins: SerialPins,
    pub(super) msb_first: bool,
    pub(super) clock_period: Limit,
    pub(super) clock_high: Limit,
    pub(super) clock_low: Limit,
    pub(super) data_setup: Limit,
    pub(super) data_hold: Limit,
    pub(super) select_setup: SelectSetup,
    pub(super) select_hold: Limit,
    pub(super) select_high: Limit,
}

/// The least time from select falling to the clock.
#[derive(Debug)]
pub(super) enum SelectSetup {
    Unlimited,
    ToFirstEdge(Limit),
    ToFirstRise(Limit),
}

pub(super) enum Event {
    Opened,
    /// The first rising edge of a byte.
    ByteBegun,
    /// The eighth rising edge, with the byte that came in or went out.
    Byte(u8),
    /// With the number of clocks after the last whole byte.
    Closed(u8),
}

#[derive(Clone, Debug)]
pub(super) struct SerialPort {
    spec: &'static SerialSpec,
    frame: Option<Frame>,
    closed_at: Option<u64>,
    /// When the data pin was last taken in.
    latched_at: Option<u64>,
    bytes: Vec<u8>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Frame {
    opened_at: Option<u64>,
    clock_idles_high: bool,
    rose_at: Option<u64>,
    fell_at: Option<u64>,
    byte_ended_at: Option<u64>,
    bits: u8,
    shift: u8,
    sending: Option<u8>,
    output: Option<bool>,
}

impl SerialPort {
    pub(super) fn new(spec: &'static SerialSpec) -> Self {
        Self {
            spec,
            frame: None,
            closed_at: None,
            latched_at: None,
            bytes: Vec::new(),
        }
    }

    /// Starts afresh, inside a frame if the chip is `selected`.
    pub(super) fn join(&mut self, selected: bool, board: &Board) {
        *self = Self::new(self.spec);
        if selected {
            self.open(None, board);
        }
    }

    pub(super) fn edge(&mut self, pin: Pin, selected: bool, board: &mut Board) -> Option<Event> {
        let spec = self.spec;
        if pin == spec.pins.data_in {
            board.since(&spec.data_hold, self.latched_at.take());
            return None;
        }
        match (self.frame, selected) {
            (None, true) => {
                board.since(&spec.select_high, self.closed_at);
                self.open(Some(board.now), board);
                Some(Event::Opened)
            }
            (Some(frame), false) => {
                // One clock after the last byte carries nothing, so nothing needs holding for it.
                let last = if frame.bits == 1 {
                    frame.byte_ended_at
                } else {
                    frame.rose_at
                };
                board.since(&spec.select_hold, last);
                self.frame = None;
                self.closed_at = Some(board.now);
                Some(Event::Closed(frame.bits))
            }
            (Some(_), true) if pin == spec.pins.clock => self.clock(board),
            _ => None,
        }
    }

    fn open(&mut self, opened_at: Option<u64>, board: &Board) {
        let clock_idles_high = board.is_high(self.spec.pins.clock);
        self.frame = Some(Frame {
            opened_at,
            clock_idles_high,
            ..Frame::default()
        });
        self.bytes.clear();
    }

    fn clock(&mut self, board: &mut Board) -> Option<Event> {
        let (spec, frame) = (self.spec, self.frame.as_mut()?);
        let rises = board.is_high(spec.pins.clock);
        match (&spec.select_setup, frame.rose_at, frame.fell_at, rises) {
            (SelectSetup::ToFirstEdge(limit), None, None, _)
            | (SelectSetup::ToFirstRise(limit), None, _, true) => {
                board.since(limit, frame.opened_at)
            }
            _ => {}
        }
        let position = if spec.msb_first {
            7 - frame.bits
        } else {
            frame.bits
        };
        if !rises {
            board.since(&spec.clock_high, frame.rose_at);
            frame.fell_at = Some(board.now);
            frame.output = frame.sending.map(|byte| byte >> position & 1 == 1);
            return None;
        }
        board.since(&spec.clock_low, frame.fell_at);
        board.since(&spec.clock_period, frame.rose_at);
        frame.rose_at = Some(board.now);
        self.latched_at = None;
        if frame.sending.is_none() {
            board.since(&spec.data_setup, board.last_change(&[spec.pins.data_in]));
            frame.shift |= u8::from(board.latch(spec.pins.data_in)) << position;
            self.latched_at = Some(board.now);
        } else {
            // Without a signal of its own, the output is taken to be joined to the input.
            let answer = board
                .recorded_output
                .unwrap_or(board.is_high(spec.pins.data_in));
            frame.shift |= u8::from(answer) << position;
        }
        frame.bits += 1;
        if frame.bits < 8 {
            return (frame.bits == 1).then_some(Event::ByteBegun);
        }
        let byte = frame
            .sending
            .filter(|_| !board.replaying)
            .unwrap_or(frame.shift);
        (frame.bits, frame.shift, frame.byte_ended_at) = (0, 0, Some(board.now));
        if self.bytes.len() < LONGEST_LOGGED_FRAME {
            self.bytes.push(byte);
        }
        Some(Event::Byte(byte))
    }

    /// Shifts `byte` out from the next falling edge on, instead of taking one in.
    pub(super) fn send(&mut self, byte: u8) {
        if let Some(frame) = &mut self.frame {
            frame.sending = Some(byte);
        }
    }

    pub(super) fn output(&self) -> Option<bool> {
        self.frame?.output
    }

    pub(super) fn fell_at(&self) -> Option<u64> {
        self.frame?.fell_at
    }

    /// The bytes of the frame that is open or has just closed.
    pub(super) fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// At [`Event::ByteBegun`], the byte's first clock edge. Where the clock idles low, the
    /// falling edge before this rising one belongs to the byte before.
    pub(super) fn byte_began_at(&self, board: &Board) -> u64 {
        let frame = self.frame.filter(|frame| frame.clock_idles_high);
        frame.and_then(|frame| frame.fell_at).unwrap_or(board.now)
    }

    pub(super) fn byte_ended_at(&self) -> Option<u64> {
        self.frame?.byte_ended_at
    }

    /// At [`Event::ByteBegun`] of a read, checks the wait up to the edge that put out its first bit.
    pub(super) fn check_read_wait(&self, limit: &Limit, board: &mut Board) {
        board.between(
            limit,
            self.byte_ended_at(),
            self.fell_at().unwrap_or(board.now),
        );
    }
}

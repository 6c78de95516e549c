//! The serial bus: a start byte, then one byte either way.

use super::controller::Controller;
use super::pace::Access;
use crate::chips::board::{Board, Limit, limit};
use crate::chips::serial::{Event, SelectSetup, SerialPort, SerialSpec};
use crate::chips::{Outputs, SerialPins};
use crate::pin::Pin;

pub(super) static SERIAL: SerialSpec = SerialSpec {
    pins: SerialPins {
        select: Pin::St,
        clock: Pin::Sck,
        data_in: Pin::Si,
        data_out: Some(Pin::Si),
    },
    msb_first: true,
    clock_period: limit("tCYK", "SCK cycle of", 500, 1000),
    clock_high: limit("tWHK", "SCK high for", 200, 300),
    clock_low: limit("tWLK", "SCK low for", 200, 300),
    data_setup: limit("tDS", "SI set up for", 100, 150),
    data_hold: limit("tDK", "SI held for", 100, 150),
    select_setup: SelectSetup::ToFirstEdge(limit(
        "tHSTBK",
        "ST falling to the first clock in",
        100,
        150,
    )),
    select_hold: limit("tDKSTB", "last clock to ST rising in", 500, 750),
    select_high: limit("tWSTB", "ST high for", 500, 750),
};
const READ_WAIT: Limit = limit("tWAIT", "wait before the read byte of", 1000, 1000);
const OUTPUT_DELAY: Limit = limit("tODO", "SCK falling to reading SO in", 150, 300);

#[derive(Clone, Debug)]
pub(super) struct SerialBus {
    port: SerialPort,
    stage: Stage,
    /// When the start byte began.
    began_at: u64,
}

#[derive(Clone, Copy, Debug)]
enum Stage {
    StartByte,
    Payload(Access),
    /// The chip acts when ST rises.
    Complete(Access, u8),
    Refused,
}

fn is_selected(board: &Board) -> bool {
    !board.is_high(Pin::St) && !board.is_high(Pin::Cs)
}

impl SerialBus {
    pub(super) fn new() -> Self {
        Self {
            port: SerialPort::new(&SERIAL),
            stage: Stage::StartByte,
            began_at: 0,
        }
    }

    pub(super) fn join(&mut self, board: &Board) {
        self.port.join(is_selected(board), board);
        self.stage = Stage::StartByte;
    }

    /// Returns whether a start byte began.
    pub(super) fn edge(
        &mut self,
        pin: Pin,
        controller: &mut Controller,
        board: &mut Board,
    ) -> bool {
        match (self.port.edge(pin, is_selected(board), board), self.stage) {
            (Some(Event::Opened), _) => self.stage = Stage::StartByte,
            (Some(Event::ByteBegun), Stage::StartByte) => {
                self.began_at = board.now;
                controller.setup.part.check_power_up(None, board);
                return true;
            }
            (Some(Event::ByteBegun), Stage::Payload(access)) if access.read => {
                self.port.check_read_wait(&READ_WAIT, board);
            }
            (Some(Event::Byte(byte)), _) => self.receive(byte, controller, board),
            (Some(Event::Closed(spare_bits)), _) => self.close(spare_bits, controller, board),
            _ => {}
        }
        false
    }

    fn receive(&mut self, byte: u8, controller: &mut Controller, board: &mut Board) {
        let part = controller.setup.part;
        self.stage = match self.stage {
            Stage::Refused => Stage::Refused,
            _ if part.misses(self.began_at, board) => Stage::Refused,
            Stage::StartByte => self.start(byte, controller, board),
            Stage::Payload(access) => Stage::Complete(access, byte),
            Stage::Complete(access, earlier) => {
                // Some modules with related chips take bursts, so recordings of them exist.
                board.undefined("ST", "more than one byte after a start byte");
                controller.execute(access, earlier, board);
                Stage::Complete(access, byte)
            }
        };
    }

    fn start(&mut self, byte: u8, controller: &Controller, board: &mut Board) -> Stage {
        let is_start_byte = |byte: u8| byte & 0b1111_1001 == 0b1111_1000;
        if !is_start_byte(byte) {
            let rule = "transfer dropped for a start byte other than F8H, FAH, FCH or FEH";
            let cause = if is_start_byte(byte.reverse_bits()) {
                "sent lowest bit first"
            } else {
                "perhaps another chip's protocol"
            };
            board.undefined_with("SI", rule, format_args!("{byte:02X}H, {cause}"));
            return Stage::Refused;
        }
        let access = Access {
            read: byte & 0b100 != 0,
            data: byte & 0b010 != 0,
        };
        if access.read {
            self.port.send(controller.peek(access, board));
        }
        controller.check_ready(access, self.began_at, board);
        Stage::Payload(access)
    }

    fn close(&mut self, spare_bits: u8, controller: &mut Controller, board: &mut Board) {
        let clocks = self.port.bytes().len() * 8 + usize::from(spare_bits);
        let complete = match self.stage {
            Stage::Complete(access, byte) => {
                controller.execute(access, byte, board);
                // The HT16514's figure shows a 17th clock, and working drivers send one.
                spare_bits <= 1
            }
            Stage::Refused => true,
            Stage::StartByte | Stage::Payload(_) => clocks == 0,
        };
        if !complete {
            board.undefined_with(
                "ST",
                "transfer is not 16 clocks long",
                format_args!("{clocks}"),
            );
        }
    }

    pub(super) fn sampled(&self, pin: Pin, board: &mut Board) {
        if pin == Pin::Si && self.port.output().is_some() {
            board.since(&OUTPUT_DELAY, self.port.fell_at());
        }
    }

    pub(super) fn outputs(&self) -> Outputs {
        let mut outputs = Outputs::default();
        outputs.low.set(Pin::Si, self.port.output() == Some(false));
        outputs.high.set(Pin::Si, self.port.output() == Some(true));
        outputs
    }
}

//! The command layer. It is compiled twice, by `blocking.rs` and `asynch.rs`.

use core::marker::PhantomData;

use vfd_common::{Charset, Error, Invalid, Supply, Timer};

use super::{Bus, DelayNs, ReadBus, flavour};
use crate::chip::{self, Chip, Execution};
use crate::fault::BusFault;
use crate::{Brightness, Command, Config, Display, Entry, Function, Register, Size, Status};

const CLEAR: u8 = byte(Command::ClearDisplay);
const HOME: u8 = byte(Command::CursorHome);
const DISPLAY_ON: u8 = byte(Command::DisplayControl(Display::ON));

/// The upper half of Function Set, three times for eight data lines and once for four. That leads
/// to 4-bit mode from either mode, and from half a byte.
const LONE_HALVES: [u8; 2] = [0x33, 0x32];

const fn byte(command: Command) -> u8 {
    command.byte::<chip::Ht16528>()
}

/// The chip `C`, one [`Command`] at a time. It keeps the datasheet's timing, and remembers nothing.
///
/// A command that the chip cannot take gives [`Error::Invalid`] and sends nothing. After a bus
/// error or a dropped call, start again with [`init`](Self::init).
///
/// ```
/// use ht16528::{Command, Display, Raw, Spi};
/// # let sim = vfd_sim::Sim::new(vfd_sim::Ht16528Chip::new(vfd_sim::Interface::Serial, 20, 2));
/// # let (bus, delay) = (Spi::new(sim.spi_device(1_000_000)), sim.delay());
///
/// let mut chip = Raw::new(bus, delay);
/// chip.init()?;
/// chip.send(Command::DisplayControl(Display::ON | Display::BLINK))?;
/// chip.send(Command::SetDdramAddress(0x40))?;
/// chip.write(b"Hello")?;
/// # sim.glass().assert_text("\nHello");
/// # sim.assert_no_violations();
/// # Ok::<(), ht16528::Error<vfd_sim::Error>>(())
/// ```
///
/// As it has no state, a test with `embedded-hal-mock` need not start with `init`. On the serial
/// bus, F8H comes before an instruction and FAH before a byte of data:
///
/// ```
/// use embedded_hal_mock::eh1::{delay::NoopDelay, spi::{Mock, Transaction as T}};
/// use ht16528::{Command, Raw, Spi};
///
/// let frame = |bytes| [T::transaction_start(), T::write_vec(bytes), T::transaction_end()];
/// let mut spi = Mock::new(&[vec![0xF8, 0xC0], vec![0xFA, b'A']].map(frame).concat());
///
/// let mut chip = Raw::new(Spi::new(spi.clone()).without_delays(), NoopDelay);
/// chip.send(Command::SetDdramAddress(0x40)).unwrap();
/// chip.write(b"A").unwrap();
/// spi.done();
/// ```
#[derive(Debug)]
#[repr(C)] // With the bus first, the loop over the bytes keeps its state in registers.
pub struct Raw<B, D, C = chip::Unconfigured> {
    bus: B,
    /// The number of lines, for `init`.
    function: Function,
    power_up_ms: u16,
    clear_us: u16,
    timer: Timer<D>,
    chip: PhantomData<C>,
}

impl<B, D> Raw<B, D> {
    /// An HT16528 with two lines, and timing that is safe at any supply. Nothing is sent yet.
    pub const fn new(bus: B, delay: D) -> Self {
        Self::with_config(bus, delay, Config::of(Size::Chars40x2, &Charset::ASCII))
    }
}

impl<B, D, C: Chip> Raw<B, D, C> {
    /// The chip of a [`Config`], with its number of lines, supply, margin and waits.
    pub const fn with_config(bus: B, delay: D, mut config: Config<C>) -> Self {
        if C::FACTS.has_slow_bus {
            config.options.supply = Supply::V3_3;
        }
        Self {
            bus,
            timer: config.options.timer(delay),
            function: config.ddram.function(),
            power_up_ms: config.power_up_ms,
            clear_us: config.clear_us,
            chip: PhantomData,
        }
    }

    /// Hands the bus and the delay back.
    pub fn release(self) -> (B, D) {
        (self.bus, self.timer.release())
    }
}

#[flavour(AFIT)]
impl<B: Bus<D>, D: DelayNs, C: Chip> Raw<B, D, C> {
    const EXECUTION: Execution = {
        assert!(
            B::IS_M68 || !C::FACTS.has_only_m68,
            "an HD44780 has only the M68 bus"
        );
        C::FACTS.execution
    };

    /// All that `init` sends where there is no `Config`.
    const UNCONFIGURED_START: &[u8] = {
        let function = Self::function_set(Function::TWO_LINES, Brightness::Full).byte::<C>();
        let entry = byte(Command::EntryMode(Entry::INCREMENT));
        let [first, second] = if B::IS_4_BIT {
            LONE_HALVES
        } else {
            [function; 2]
        };
        &[first, second, function, entry, DISPLAY_ON, CLEAR]
    };

    /// Takes the chip from any state to a blank display that is on, at its rated brightness.
    ///
    /// It first pulses RESET, if the bus has it, and waits for a chip that has just been powered.
    pub async fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.power_up().await?;
        if C::FACTS.is_unconfigured {
            self.bus.idle(&mut self.timer).await.map_err(Error::Bus)?;
            self.put_all(Register::Instruction, Self::UNCONFIGURED_START)
                .await?;
        } else {
            self.regain(true, C::FACTS.rated, Entry::INCREMENT).await?;
            self.put_all(Register::Instruction, &[DISPLAY_ON, CLEAR])
                .await?;
        }
        self.wait_for_clear().await;
        Ok(())
    }

    /// Sends an instruction, and waits until the chip has carried it out.
    #[inline(always)] // As `Command::encode` is.
    pub async fn send(&mut self, mut command: Command) -> Result<(), Error<B::Error>> {
        if let Command::FunctionSet(function, brightness) = command {
            command = Self::function_set(function, brightness);
        }
        let (instruction, data) = command.encode::<C>()?;
        self.put_all(Register::Instruction, &[instruction]).await?;
        if let Some(data) = data {
            self.put_all(Register::Data, &[data]).await?;
        }
        if instruction == CLEAR {
            self.wait_for_clear().await;
        }
        Ok(())
    }

    /// Writes bytes from the address counter on: character codes to the DDRAM, or rows of dots to
    /// the CGRAM, whichever was addressed last.
    pub async fn write(&mut self, data: &[u8]) -> Result<(), Error<B::Error>> {
        Ok(self.put_all(Register::Data, data).await?)
    }

    pub(super) async fn power_up(&mut self) -> Result<(), BusFault<B::Error>> {
        self.bus.reset(&mut self.timer).await?;
        self.timer
            .delay_us(u32::from(self.power_up_ms) * 1_000)
            .await;
        Ok(())
    }

    /// Makes the chip ready for a command from any state, with this brightness and entry mode.
    pub(super) async fn regain(
        &mut self,
        was_cut_short: bool,
        brightness: Brightness,
        entry: Entry,
    ) -> Result<(), BusFault<B::Error>> {
        self.bus.idle(&mut self.timer).await?;
        // The last transfer may have been Clear Display, or have become that by a fault. A chip
        // that is busy with it would miss the start of what follows.
        if was_cut_short || C::FACTS.is_ever_busy() {
            self.wait_for_clear().await;
        }
        let entry = Command::EntryMode(entry).byte::<C>();
        return_if!(C::FACTS.is_ever_busy(), self.start_paced(brightness, entry));

        let function = Self::function_set(self.function, brightness).byte::<C>();
        let start: &[u8] = if B::IS_4_BIT {
            &[LONE_HALVES[0], LONE_HALVES[1], function, entry]
        } else {
            &[function, function, function, function, entry]
        };
        for &byte in start {
            self.put(Register::Instruction, byte).await?;
        }
        Ok(())
    }

    /// The same start with a wait after each strobe. The first can complete Cursor Home, which the
    /// HD44780's first wait covers.
    async fn start_paced(
        &mut self,
        brightness: Brightness,
        entry: u8,
    ) -> Result<(), BusFault<B::Error>> {
        let eight_bits = self.function.union(Function::EIGHT_BITS);
        for nth in 0..if B::IS_4_BIT { 4 } else { 3 } {
            let function = if nth < 3 { eight_bits } else { self.function };
            let bits = Command::FunctionSet(function, brightness).byte::<C>();
            self.bus
                .write(&mut self.timer, Register::Instruction, bits)
                .await?;
            let us = Self::EXECUTION.start_us.get(nth);
            self.wait(*us.unwrap_or(&Self::EXECUTION.byte_us)).await;
        }
        self.set_brightness(brightness).await?;
        self.put(Register::Instruction, entry).await
    }

    pub(super) async fn set_brightness(
        &mut self,
        brightness: Brightness,
    ) -> Result<(), BusFault<B::Error>> {
        let command = Self::function_set(self.function, brightness);
        self.put(Register::Instruction, command.byte::<C>()).await?;
        if let Some(data) = command.data::<C>() {
            self.put(Register::Data, data).await?;
        }
        Ok(())
    }

    /// Function Set, with the width of this bus.
    const fn function_set(function: Function, brightness: Brightness) -> Command {
        let function = if B::IS_4_BIT {
            function.difference(Function::EIGHT_BITS)
        } else {
            function.union(Function::EIGHT_BITS)
        };
        Command::FunctionSet(function, brightness)
    }

    pub(super) async fn clear(&mut self) -> Result<(), BusFault<B::Error>> {
        self.put(Register::Instruction, CLEAR).await?;
        self.wait_for_clear().await;
        Ok(())
    }

    /// Sends a byte of data, or of a valid command. Only Clear Display needs a further wait.
    pub(super) async fn put(
        &mut self,
        register: Register,
        byte: u8,
    ) -> Result<(), BusFault<B::Error>> {
        self.bus
            .write_bytes::<C>(&mut self.timer, register, &[byte])
            .await?;
        return_if!(C::FACTS.is_ever_busy(), self.wait_after(register, byte));
        Ok(())
    }

    async fn put_all(
        &mut self,
        register: Register,
        bytes: &[u8],
    ) -> Result<(), BusFault<B::Error>> {
        if !C::FACTS.is_ever_busy() {
            return Ok(self
                .bus
                .write_bytes::<C>(&mut self.timer, register, bytes)
                .await?);
        }
        for &byte in bytes {
            self.put(register, byte).await?;
        }
        Ok(())
    }

    async fn wait_after(&mut self, register: Register, byte: u8) -> Result<(), BusFault<B::Error>> {
        let is_slow =
            Self::EXECUTION.is_home_slow && (register, byte) == (Register::Instruction, HOME);
        self.wait(if is_slow {
            self.clear_us
        } else {
            Self::EXECUTION.byte_us
        })
        .await;
        Ok(())
    }

    async fn wait(&mut self, us: u16) {
        if us > 0 {
            self.timer.delay_us(us.into()).await;
        }
    }

    async fn wait_for_clear(&mut self) {
        let us = if C::FACTS.is_unconfigured {
            C::FACTS.clear_us
        } else {
            self.clear_us
        };
        self.timer.delay_us(us.into()).await;
    }
}

#[flavour(AFIT)]
impl<B: ReadBus<D>, D: DelayNs, C: Chip> Raw<B, D, C> {
    /// Reads the busy flag and the address counter.
    pub async fn read_status(&mut self) -> Result<Status, Error<B::Error>> {
        Ok(Status(self.get(Register::Instruction).await?))
    }

    /// Sends [`Command::SetDdramAddress`] or [`Command::SetCgramAddress`], and fills `reply` from
    /// that address on. Any other command gives [`Invalid::Data`].
    ///
    /// The address is part of the call because a read that follows a write is stale. On an
    /// HT16528's i80 bus a dummy read comes first, so the address counter ends one step further on.
    pub async fn read(
        &mut self,
        command: Command,
        reply: &mut [u8],
    ) -> Result<(), Error<B::Error>> {
        let (Command::SetDdramAddress(_) | Command::SetCgramAddress(_)) = command else {
            return Err(Invalid::Data.into());
        };
        self.send(command).await?;
        if B::NEEDS_DUMMY_READ && C::FACTS.has_read_pipeline {
            self.get(Register::Data).await?;
        }
        for byte in reply {
            *byte = self.get(Register::Data).await?;
            self.wait(Self::EXECUTION.byte_us).await;
        }
        Ok(())
    }

    async fn get(&mut self, register: Register) -> Result<u8, BusFault<B::Error>> {
        self.wait(Self::EXECUTION.address_us).await;
        let first = self.bus.read(&mut self.timer, register).await?;
        if !B::IS_4_BIT {
            return Ok(first);
        }
        let second = self.bus.read(&mut self.timer, register).await?;
        Ok(first & 0xF0 | second >> 4)
    }
}

//! The command layer. It is compiled twice, by `blocking.rs` and `asynch.rs`.

use core::marker::PhantomData;

use vfd_common::{Charset, Error, Invalid, Supply, Timer};

use super::{BacklightBus, Bus, DelayNs, ReadBus, flavour, needs};
use crate::chip::{self, Chip, Execution};
use crate::start::Step;
use crate::{Brightness, Command, Config, Display, Entry, Function, Register, Size, Status};

const CLEAR: u8 = Command::ClearDisplay.byte::<chip::Ht16528>();
const HOME: u8 = Command::CursorHome.byte::<chip::Ht16528>();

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

// Bounded as the driver's `init` is, so that the compiler prints advice: see `impl_init!`.
#[flavour(AFIT)]
impl<B, D, C: Chip> Raw<B, D, C> {
    /// Takes the chip from any state to a blank display that is on, at its rated brightness.
    ///
    /// It first pulses RESET, if the bus has it, and waits for a chip that has just been powered.
    pub async fn init<E>(&mut self) -> Result<(), Error<E>>
    where
        B: Bus<D, Error = E>,
        D: needs::DelayNs,
    {
        self.power_up().await?;
        self.start(true, C::FACTS.rated, Entry::INCREMENT).await?;
        let on = Command::DisplayControl(Display::ON).byte::<C>();
        self.put(Register::Instruction, on).await?;
        self.put(Register::Instruction, CLEAR).await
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

    /// Sends an instruction, and waits until the chip has carried it out.
    #[inline(always)] // As `Command::encode` is.
    pub async fn send(&mut self, mut command: Command) -> Result<(), Error<B::Error>> {
        if let Command::FunctionSet(function, brightness) = command {
            command = Self::function_set(function, brightness);
        }
        let (instruction, data) = command.encode::<C>()?;
        self.put(Register::Instruction, instruction).await?;
        if let Some(data) = data {
            self.put(Register::Data, data).await?;
        }
        Ok(())
    }

    /// Writes bytes from the address counter on: character codes to the DDRAM, or rows of dots to
    /// the CGRAM, whichever was addressed last.
    pub async fn write(&mut self, data: &[u8]) -> Result<(), Error<B::Error>> {
        for &byte in data {
            self.put(Register::Data, byte).await?;
        }
        Ok(())
    }

    /// Switches an LCD's backlight, as [the driver does](super::Ht16528::set_backlight).
    pub async fn set_backlight(&mut self, on: bool) -> Result<(), Error<B::Error>>
    where
        B: BacklightBus<D>,
    {
        let result = self.bus.set_backlight(&mut self.timer, on).await;
        result.map_err(Error::Bus)
    }

    pub(super) async fn power_up(&mut self) -> Result<(), Error<B::Error>> {
        self.bus.reset(&mut self.timer).await.map_err(Error::Bus)?;
        self.timer
            .delay_us(u32::from(self.power_up_ms) * 1_000)
            .await;
        Ok(())
    }

    /// Leaves the bus at rest, and plays the chip's list in `start.rs`.
    pub(super) async fn start(
        &mut self,
        was_cut_short: bool,
        brightness: Brightness,
        entry: Entry,
    ) -> Result<(), Error<B::Error>> {
        self.bus.idle(&mut self.timer).await.map_err(Error::Bus)?;
        // The last transfer may have been Clear Display, or have become that by a fault. A chip
        // that is busy with it would miss the start of what follows.
        if was_cut_short || C::FACTS.is_ever_busy() {
            self.timer.delay_us(self.clear_us.into()).await;
        }
        let function = Self::function_set(self.function, brightness).byte::<C>();
        for &(step, wait_us) in C::FACTS.start {
            let (register, byte) = match step {
                Step::EightBits => (
                    Register::Instruction,
                    function | Function::EIGHT_BITS.bits(),
                ),
                Step::FourBits if !B::IS_4_BIT => continue,
                Step::FourBits | Step::FunctionSet => (Register::Instruction, function),
                Step::Brightness => (Register::Data, brightness as u8),
                Step::EntryMode => (Register::Instruction, Command::EntryMode(entry).byte::<C>()),
            };
            let (bus, timer) = (&mut self.bus, &mut self.timer);
            let result = match step {
                Step::EightBits | Step::FourBits => bus.write(timer, register, byte).await,
                _ => bus.write_byte(timer, register, byte).await,
            };
            result.map_err(Error::Bus)?;
            self.wait(wait_us).await;
        }
        Ok(())
    }

    pub(super) async fn set_brightness(
        &mut self,
        level: Brightness,
    ) -> Result<(), Error<B::Error>> {
        let command = Self::function_set(self.function, level);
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

    /// Sends a byte of data, or of a valid command, and waits until the chip is done with it.
    pub(super) async fn put(
        &mut self,
        register: Register,
        byte: u8,
    ) -> Result<(), Error<B::Error>> {
        let result = self.bus.write_byte(&mut self.timer, register, byte).await;
        result.map_err(Error::Bus)?;
        let instruction = (register == Register::Instruction).then_some(byte);
        let is_slow = Self::EXECUTION.is_home_slow && instruction == Some(HOME);
        if !is_slow {
            self.wait(Self::EXECUTION.byte_us).await;
        }
        if is_slow || instruction == Some(CLEAR) {
            self.timer.delay_us(self.clear_us.into()).await;
        }
        Ok(())
    }

    async fn wait(&mut self, us: u16) {
        if us > 0 {
            self.timer.delay_us(us.into()).await;
        }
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

    async fn get(&mut self, register: Register) -> Result<u8, Error<B::Error>> {
        self.wait(Self::EXECUTION.address_us).await;
        let (bus, timer) = (&mut self.bus, &mut self.timer);
        let first = bus.read(timer, register).await.map_err(Error::Bus)?;
        if !B::IS_4_BIT {
            return Ok(first);
        }
        let second = bus.read(timer, register).await.map_err(Error::Bus)?;
        Ok(first & 0xF0 | second >> 4)
    }
}

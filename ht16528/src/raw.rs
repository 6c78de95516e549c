//! The command layer. It is compiled twice, by `blocking.rs` and `asynch.rs`.

use core::marker::PhantomData;

use vfd_common::{Error, Invalid, Supply, Timer};

use super::{Bus, DelayNs, ReadBus, flavour};
use crate::chip::{self, Chip, Execution};
use crate::transfer::{BusFault, Kind};
use crate::{Brightness, Command, Config, Display, Entry, Function, Register, Size, Status};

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
pub struct Raw<B, D, C = chip::Ht16528> {
    bus: B,
    timer: Timer<D>,
    /// The number of lines, for `init`.
    function: Function,
    power_up_ms: u16,
    clear_us: u16,
    chip: PhantomData<C>,
}

impl<B, D> Raw<B, D> {
    /// An HT16528 with two lines, and timing that is safe at any supply. Nothing is sent yet.
    pub const fn new(bus: B, delay: D) -> Self {
        Self::with_config(bus, delay, Config::new(Size::Chars40x2))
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

    /// Takes the chip from any state to a blank display that is on, at its rated brightness.
    ///
    /// It first pulses RESET, if the bus has it, and waits for a chip that has just been powered.
    pub async fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.power_up().await?;
        self.regain(true, C::FACTS.rated).await?;
        self.send(Command::EntryMode(Entry::INCREMENT)).await?;
        self.send(Command::ClearDisplay).await?;
        self.send(Command::DisplayControl(Display::ON)).await
    }

    /// Sends an instruction, and waits until the chip has carried it out.
    #[inline(always)] // As `Command::encode` is.
    pub async fn send(&mut self, mut command: Command) -> Result<(), Error<B::Error>> {
        if let Command::FunctionSet(function, _) = &mut command {
            function.set(Function::EIGHT_BITS, !B::IS_4_BIT);
        }
        let (instruction, data) = command.encode::<C>()?;
        self.instruct(instruction).await?;
        if let Some(data) = data {
            self.put(Kind::Data, &[data]).await?;
        }
        Ok(())
    }

    /// Writes bytes from the address counter on: character codes to the DDRAM, or rows of dots to
    /// the CGRAM, whichever was addressed last.
    pub async fn write(&mut self, data: &[u8]) -> Result<(), Error<B::Error>> {
        Ok(self.put(Kind::Data, data).await?)
    }

    pub(super) async fn power_up(&mut self) -> Result<(), BusFault<B::Error>> {
        self.bus.reset(&mut self.timer).await?;
        self.wait(u32::from(self.power_up_ms) * 1_000).await;
        Ok(())
    }

    /// Makes the chip ready for a command from any state, and ends with Function Set.
    pub(super) async fn regain(
        &mut self,
        was_cut_short: bool,
        brightness: Brightness,
    ) -> Result<(), BusFault<B::Error>> {
        self.bus.idle(&mut self.timer).await?;
        // The last transfer may have been Clear Display, or have become that by a fault. A chip
        // that is busy with it would miss the start of what follows.
        if was_cut_short || Self::EXECUTION.byte_us > 0 {
            self.wait(self.clear_us.into()).await;
        }
        // Three lone transfers lead to 8-bit mode from either mode, and from half a byte. The first
        // can complete Cursor Home, which the HD44780's first wait covers.
        let lone = |width| Command::FunctionSet(self.function | width, brightness).byte::<C>();
        let (eight, four) = (lone(Function::EIGHT_BITS), lone(Function::empty()));
        let start: &[u8] = if B::IS_4_BIT {
            &[eight, eight, eight, four]
        } else {
            &[eight, eight, eight]
        };
        self.put(Kind::Lone, start).await?;
        self.set_brightness(brightness).await
    }

    pub(super) async fn set_brightness(
        &mut self,
        brightness: Brightness,
    ) -> Result<(), BusFault<B::Error>> {
        let mut function = self.function;
        function.set(Function::EIGHT_BITS, !B::IS_4_BIT);
        let command = Command::FunctionSet(function, brightness);
        self.instruct(command.byte::<C>()).await?;
        if let Some(data) = command.data::<C>() {
            self.put(Kind::Data, &[data]).await?;
        }
        Ok(())
    }

    /// Sends the byte of a command that is known to be valid.
    pub(super) async fn instruct(&mut self, byte: u8) -> Result<(), BusFault<B::Error>> {
        self.put(Kind::Instruction, &[byte]).await?;
        if byte == Command::ClearDisplay.byte::<C>()
            || byte == Command::CursorHome.byte::<C>() && Self::EXECUTION.is_home_slow
        {
            self.wait(self.clear_us.into()).await;
        }
        Ok(())
    }

    /// Sends bytes, and waits after each until the chip has dealt with it.
    pub(super) async fn put(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), BusFault<B::Error>> {
        let register = match kind {
            Kind::Data => Register::Data,
            Kind::Instruction | Kind::Lone => Register::Instruction,
        };
        let mut start_us = Self::EXECUTION.start_us.iter();
        for &byte in bytes {
            let (mut bits, mut is_first_half) = (byte, B::IS_4_BIT && kind != Kind::Lone);
            loop {
                self.bus.write(&mut self.timer, register, bits).await?;
                if !is_first_half {
                    break;
                }
                (bits, is_first_half) = (bits << 4, false);
            }
            let us = match start_us.next() {
                Some(&us) if kind == Kind::Lone => us,
                _ => Self::EXECUTION.byte_us,
            };
            self.wait(us.into()).await;
        }
        Ok(())
    }

    async fn wait(&mut self, us: u32) {
        if us > 0 {
            self.timer.delay_us(us).await;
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
            self.wait(Self::EXECUTION.byte_us.into()).await;
        }
        Ok(())
    }

    async fn get(&mut self, register: Register) -> Result<u8, BusFault<B::Error>> {
        self.wait(Self::EXECUTION.address_us.into()).await;
        let first = self.bus.read(&mut self.timer, register).await?;
        if !B::IS_4_BIT {
            return Ok(first);
        }
        let second = self.bus.read(&mut self.timer, register).await?;
        Ok(first & 0xF0 | second >> 4)
    }
}

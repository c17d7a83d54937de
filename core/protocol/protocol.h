#pragma once

#include "core/protocol/channel.h"

#include <QStringList>

namespace camtune {

enum class ProtocolKind { Sentech, Xiimus, Sc18im };

/// What a protocol needs to know of one camera model.
struct ProtocolSettings {
    ProtocolKind kind = ProtocolKind::Sentech;
    std::vector<Baud> bauds; ///< The factory's first.
    Address probe;           ///< Read to find the camera, so it must be harmless in every protocol.
    std::optional<Address> bankSelector;
    std::optional<Address> unlock; ///< Only a camera that has it has a power-on page.
    std::optional<Address> baudRegister;
    std::map<Baud, Word> baudCodes;
    std::uint8_t busAddress = 0; ///< The write address on a two-wire bus.

    int wordBits() const { return kind == ProtocolKind::Sc18im ? 16 : 8; }
};

/// Register reads and writes. Each call retries where that is safe, and returns within a bounded time.
class Protocol {
public:
    Protocol(ProtocolSettings settings, Channel& channel) : settings_(std::move(settings)), channel_(channel) {}
    virtual ~Protocol() = default;

    /// Finds the camera by reads alone, at the given rate or at any of its own.
    Result<> open(std::optional<Baud> baud = std::nullopt);

    /// Reads until the values agree often enough to be believed. A value in `expected` counts as seen once.
    Result<Registers> read(const Addresses& addresses, Page page = Page::Live, const Registers& expected = {});
    /// One reading, which a wrong data byte would pass.
    virtual Result<Registers> readOnce(const Addresses& addresses, Page page) = 0;

    /// Whether the camera has no such register, and says so. That is no fault of the line.
    virtual Result<bool> refuses(Address /*address*/, Page /*page*/) { return false; }

    /// Not read back. It may be sent more than once.
    virtual Result<> write(const RegisterRun& run) = 0;
    /// A one-shot command, never repeated. After an error it may or may not have been carried out.
    virtual Result<> command(Address address, Word word);
    /// What one more frame costs on the wire, in registers. A shorter gap is cheaper to write through.
    virtual std::size_t frameOverhead() const { return 0; }

    /// Whether write() is known to send a run of several registers as one frame, which nothing can cut in two.
    virtual bool writesRunsWhole() const { return false; }

    /// Writes the power-on page, and verifies it.
    virtual Result<> store(const RegisterRun& run);
    /// A one-shot command that makes the camera write its own memory. Returns when the camera answers again.
    virtual Result<> commandToSave(Address address, Word word);
    virtual Result<> changeBaud(Baud baud);

    /// Whole sets of settings that the camera keeps by number. A load gives one reading of what it has loaded.
    virtual Result<Registers> loadMemory(int number);
    virtual Result<> saveMemory(int number);
    /// Label and value of what the camera can tell of itself, such as its serial number.
    virtual Result<std::vector<std::pair<QString, QString>>> identify() { return {}; }

    /// Makes sure that the EEPROM is locked, which a store that was cut off may have left open.
    virtual Result<> secure() { return {}; }
    /// Leaves the camera as other software expects it. A stop does not cut it short.
    virtual Result<> rest() { return {}; }

protected:
    virtual Result<> probe(Duration patience) = 0;

    const ProtocolSettings& settings() const { return settings_; }
    Channel& channel() const { return channel_; }

private:
    ProtocolSettings settings_;
    Channel& channel_;
};

/// The names that identify() gives, in order.
QStringList identityNames(ProtocolKind kind);

std::unique_ptr<Protocol> makeProtocol(const ProtocolSettings& settings, Channel& channel);

} // namespace camtune

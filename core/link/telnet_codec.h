#pragma once

#include "core/link/link.h"

/// The bytes of telnet (RFC 854 and 855), with no rule on what to answer.
namespace camtune::telnet {

enum class Verb : std::uint8_t { Subnegotiation = 250, Will = 251, Wont = 252, Do = 253, Dont = 254 };

/// Any other number may come too.
enum class Option : std::uint8_t { Binary = 0, SuppressGoAhead = 3, ComPort = 44 };

struct Command {
    Verb verb;
    Option option;
    Bytes parameters{}; ///< Of a subnegotiation.

    bool operator==(const Command&) const = default;
};

/// Opens a command. As data it is sent twice.
constexpr std::uint8_t escape = 0xFF;

Bytes encode(ByteView data);
Bytes encode(const Command& command);

/// Parts a stream into data and commands, wherever the network has cut it. Commands without an option are dropped.
class Decoder {
public:
    /// Appends the data, and returns the commands that are now whole.
    std::vector<Command> feed(ByteView bytes, Bytes& data);

private:
    enum class State { Data, Escaped, Option, Parameters, ParametersEscaped };

    State state_ = State::Data;
    Command command_{};
};

} // namespace camtune::telnet

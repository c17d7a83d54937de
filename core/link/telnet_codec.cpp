#include "core/link/telnet_codec.h"

namespace camtune::telnet {
namespace {

constexpr std::uint8_t subnegotiationEnd = 240;

} // namespace

Bytes encode(ByteView data) {
    Bytes bytes;
    for (const std::uint8_t byte : data) {
        bytes.push_back(byte);
        if (byte == escape)
            bytes.push_back(escape);
    }
    return bytes;
}

Bytes encode(const Command& command) {
    Bytes bytes{escape, static_cast<std::uint8_t>(command.verb), static_cast<std::uint8_t>(command.option)};
    if (command.verb == Verb::Subnegotiation) {
        for (const std::uint8_t byte : encode(command.parameters))
            bytes.push_back(byte);
        bytes.push_back(escape);
        bytes.push_back(subnegotiationEnd);
    }
    return bytes;
}

std::vector<Command> Decoder::feed(ByteView bytes, Bytes& data) {
    std::vector<Command> commands;
    for (const std::uint8_t byte : bytes) {
        switch (state_) {
        case State::Data:
            if (byte == escape)
                state_ = State::Escaped;
            else
                data.push_back(byte);
            break;
        case State::Escaped:
            if (byte == escape)
                data.push_back(byte);
            command_ = {static_cast<Verb>(byte), {}};
            state_ = byte != escape && command_.verb >= Verb::Subnegotiation ? State::Option : State::Data;
            break;
        case State::Option:
            command_.option = static_cast<Option>(byte);
            state_ = command_.verb == Verb::Subnegotiation ? State::Parameters : State::Data;
            if (state_ == State::Data)
                commands.push_back(command_);
            break;
        case State::Parameters:
            if (byte == escape)
                state_ = State::ParametersEscaped;
            else
                command_.parameters.push_back(byte);
            break;
        case State::ParametersEscaped:
            state_ = byte == escape ? State::Parameters : State::Data;
            if (byte == escape)
                command_.parameters.push_back(byte);
            if (byte == subnegotiationEnd)
                commands.push_back(command_);
            break;
        }
    }
    return commands;
}

} // namespace camtune::telnet

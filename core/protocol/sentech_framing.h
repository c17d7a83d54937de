#pragma once

#include "core/link/link.h"
#include "core/protocol/registers.h"

/// The frames of the Sentech protocol, free of I/O. 02H and 03H occur unescaped as data, so replies go by length.
namespace camtune::sentech {

/// Every reply has this length: one data byte, or a receiving code.
constexpr std::size_t replySize = 4;
/// The bytes of a write and its reply that are not data.
constexpr std::size_t writeOverhead = 5 + replySize;

Bytes readRequest(Address address, Page page);
Bytes writeRequest(const RegisterRun& run, Page page);
bool isWriteRequest(ByteView frame);

Result<Word> parseReadReply(ByteView reply);
Result<> parseWriteReply(ByteView reply);

} // namespace camtune::sentech

#pragma once

#include "tests/support/bench.h"

// For the cameras whose description gives their requests and replies.
namespace camtune::test {

/// Text for the simulator as it is, and what comes back.
QString say(Bench& bench, const QByteArray& text, int baud = 9600);
/// What the host has sent since the last call, but for the requests that hold `leftOut`.
QStringList takeSent(Bench& bench, const QString& leftOut = "?");
QString shownValue(Bench& bench, const QString& name);
/// A built-in description with something changed, on the built-in simulator.
DescriptionPtr variantOf(const QString& model, const QByteArray& changes);

/// Gives the reply once what it has heard is a whole request.
using Script = std::function<std::optional<QByteArray>(const QByteArray& heard)>;
/// Puts a camera at 9600 baud in the simulator's place. It forgets what it has heard at each line feed.
void script(Bench& bench, const Script& reply);
/// The same for a camera that gives the reply of a table to each request, and is otherwise silent.
void script(Bench& bench, const std::map<QByteArray, QByteArray>& replies);

} // namespace camtune::test

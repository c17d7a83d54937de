#pragma once

#include <QTextCursor>
#include <QTextDocument>
#include <optional>
#include <vector>

namespace camtune {

/// Reads Markdown into `document`, in the colours of the present theme. Each heading gets the anchor that GitHub gives
/// it, so that a link works in both places.
void setManualPage(QTextDocument& document, const QString& markdown);

/// The position of the heading with this anchor.
std::optional<int> findAnchor(const QTextDocument& document, const QString& anchor);

/// Every run of text of one format, such as a link or a picture.
std::vector<QTextCursor> runsOf(QTextDocument& document);

} // namespace camtune

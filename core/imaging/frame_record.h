#pragma once

#include "core/imaging/frame.h"

#include <QJsonObject>

namespace camtune {

constexpr int snapshotFormat = 1;

/// Where a saved frame came from.
struct Provenance {
    QString camera; ///< The model's id. Empty without a camera.
    QJsonObject settings;
    QString time; ///< ISO 8601.

    /// One line, with the settings that matter most.
    QString toText() const;
};

/// The present, for a Provenance.
QString timeStamp();

/// What a snapshot says of itself, as one line of JSON inside the file or beside it.
struct FrameRecord {
    FrameLayout layout;
    Provenance provenance;

    QByteArray toJson() const;
    /// `path` is only for messages.
    static Result<FrameRecord> parse(const QByteArray& text, const QString& path);
    /// Tells a record, even a damaged one, from another program's comment.
    static bool isMeantBy(const QByteArray& text) { return text.contains(R"("CamTune")"); }
};

} // namespace camtune

#pragma once

#include <QString>

namespace camtune {

/// What the first bytes of a file show it to be.
struct ImageKind {
    enum class Reader { None, Tiff, Png, Netpbm, Qt };

    QString name; ///< Empty for what is not known as an image.
    Reader reader = Reader::None;
};

/// No kind is known for a file that cannot be read.
ImageKind imageKindOf(const QString& path);

} // namespace camtune

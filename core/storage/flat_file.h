#pragma once

#include "core/camera/camera.h"

namespace camtune {

constexpr int flatFileFormat = 1;

/// A camera's flat-field coefficients, as its own codes.
struct FlatFile {
    std::vector<int> codes;
    /// The forms of words that fitted the camera from which they were read. Empty if the file does not say.
    std::vector<WordForm> forms{};
    QString serialNumber{};
};

Result<> writeFlatFile(const Description& description, const FlatFile& file, const QString& path);
/// A file with any mistake is refused whole, with the line.
Result<FlatFile> readFlatFile(const Description& description, const QString& path);

/// Both fail if it cannot be told how the camera writes its words, and that would matter.
Result<FlatFile> readCoefficients(Camera& camera);
/// It switches the correction on too.
Result<> writeCoefficients(Camera& camera, const FlatFile& file);

} // namespace camtune

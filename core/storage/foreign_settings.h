#pragma once

#include "core/storage/preset.h"

namespace camtune {

/// Makes a preset of the names and values in another tool's settings file, as far as they fit a GenICam camera.
class ForeignSettings {
public:
    explicit ForeignSettings(const Description& description);

    /// In the order of the file. A selector holds for the values that follow it.
    void take(const QString& name, const QString& value);
    /// Of a part of the file that is passed over on purpose.
    void note(const QString& sentence) { preset_.warnings << sentence; }
    bool isEmpty() const { return taken_ == 0; }
    Preset finish();

private:
    void addUnfit(const QString& sentence);
    Result<> readValue(const QString& name, const QString& value);
    Result<> readSteps(const QString& name, const QString& value);
    void finishTables();

    const Description& description_;
    QSet<QString> names_; ///< Of the camera's features, case-folded.
    QSet<QString> selectorNames_;
    std::map<QString, QString> selected_;
    std::map<const Feature*, std::size_t> places_; ///< In Preset::features.
    std::set<const Feature*> ambiguous_;
    std::map<QString, std::map<qint64, int>> steps_; ///< By channel.
    bool hasUnfitTable_ = false;
    QSet<QString> unfit_;
    QStringList notCopied_;
    std::size_t taken_ = 0;
    Preset preset_;
};

} // namespace camtune

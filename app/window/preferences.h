#pragma once

#include "core/procedures/auto_adjust.h"
#include "core/rig/rig.h"
#include "widgets/style/theme.h"

#include <QSettings>

namespace camtune {

/// What the window remembers from one start to the next.
class Preferences {
public:
    enum class Keeping { Remember, Forget };
    explicit Preferences(Keeping keeping = Keeping::Remember) : keeping_(keeping) {}

    /// Those of all cameras, in the order of their tabs. There is at least one.
    std::vector<RigOptions> connections() const;
    void setConnections(std::span<const RigOptions> all);
    bool isSideBySide() const { return settings_.value("sideBySide").toBool(); }
    void setSideBySide(bool is) { set("sideBySide", is); }
    bool showsHelp() const { return settings_.value("help").toBool(); }
    void setShowsHelp(bool shows) { set("help", shows); }

    Shade shade() const { return settings_.value("light").toBool() ? Shade::Light : Shade::Dark; }
    void setShade(Shade shade) { set("light", shade == Shade::Light); }
    Level level() const {
        return static_cast<Level>(settings_.value("level", static_cast<int>(Level::Expert)).toInt());
    }
    void setLevel(Level level) { set("level", static_cast<int>(level)); }
    /// In percent of full scale.
    int exposureTarget() const {
        return std::clamp(settings_.value("exposureTarget", qRound(100 * defaultExposureTarget)).toInt(), 5, 95);
    }
    void setExposureTarget(int percent) { set("exposureTarget", percent); }
    QString folder() const { return settings_.value("folder").toString(); }
    void setFolder(const QString& folder) { set("folder", folder); }
    /// The names of the features that are pinned for this model.
    QStringList favourites(const Description& camera) const;
    void setFavourites(const Description& camera, const QStringList& names);

    /// The newest first.
    QStringList recentFiles() const { return settings_.value("recentFiles").toStringList(); }
    void addRecentFile(const QString& path);

    QByteArray geometry() const { return settings_.value("geometry").toByteArray(); }
    QByteArray docks() const { return settings_.value("docks").toByteArray(); }
    void setLayout(const QByteArray& geometry, const QByteArray& docks);

private:
    RigOptions connectionIn(const QString& group) const;
    void setConnectionIn(const QString& group, const RigOptions& options);
    void set(const QString& key, const QVariant& value);

    QSettings settings_;
    Keeping keeping_;
};

} // namespace camtune

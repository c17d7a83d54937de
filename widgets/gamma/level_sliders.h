#pragma once

#include "core/model/gamma_model.h"
#include "core/tone/ready_curves.h"

#include <QLineEdit>
#include <QSlider>
#include <QWidget>
#include <vector>

namespace camtune {

/// Shapes the curve by gamma, black point, white point and contrast.
class LevelSliders : public QWidget {
    Q_OBJECT

public:
    explicit LevelSliders(GammaModel& model);

    /// Neutral if the present curve was shaped some other way.
    const Levels& levels() const { return levels_; }
    void setLevels(const Levels& levels);

Q_SIGNALS:
    void refused(const QString& reason);

private:
    struct Row {
        double Levels::*member;
        double unit; ///< What 1 is shown as.
        double least;
        double most;
        int decimals = 0;
        QSlider* slider = nullptr;
        QLineEdit* field = nullptr;
    };

    void addRow(const QString& label, Row row);
    void change(const Row& row, double shown);
    void type(const Row& row);
    GammaTable table() const { return GammaTable::sampling(model_.shape(), levels_.curve()); }
    void follow();

    GammaModel& model_;
    Levels levels_;
    std::vector<Row> rows_;
};

} // namespace camtune

#pragma once

#include "core/whatif/batch_sweep.h"
#include "ui/parts/plan/whatif/question.h"

class QLabel;
class QSpinBox;

namespace rw {

class ChoicePlot;

/// The best route over a range of batch sizes, and the sizes at which it changes.
class BatchQuestion : public QuestionPanel {
    Q_OBJECT
public:
    explicit BatchQuestion(Shell& shell);

    void present() override;

protected:
    void forget() override;
    void ask() override;

private:
    /// A batch size that can be chosen, and the position of its range.
    struct Size {
        double parts = 1;
        int range = 0;
    };

    QSpinBox* createEnd(const char* name, const QString& accessibleName, int value);
    void receive(std::vector<BatchRange> ranges, const std::vector<double>& roundSizes);
    QString summary() const;

    QSpinBox* from_;
    QSpinBox* to_;
    ChoicePlot* plot_;
    QLabel* summary_;
    std::vector<BatchRange> ranges_;
    std::vector<Size> sizes_;
};

} // namespace rw

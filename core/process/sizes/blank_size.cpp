#include "core/process/sizes/blank_size.h"

#include "core/process/planning_figures.h"
#include "core/process/shape/part_shape.h"

namespace rw {

std::optional<Blank> sizedBlank(const Project& project, const Knowledge& bundled) {
    std::optional<Blank> blank = project.blank;
    if (blank && !blank->length && (blank->kind == BlankKind::Bar || blank->kind == BlankKind::Tube)) {
        if (const PartShape shape(project); shape.turned()) {
            blank->length = shape.length() + figureOf(RuleFigure::SawAllowance, project.knowledge, bundled);
        }
    }
    return blank;
}

std::string sizeText(const Blank& blank) {
    std::vector<std::string> sizes;
    const auto add = [&](const char* sign, const std::optional<double>& size) {
        if (size) {
            sizes.push_back(sign + roundedText(*size, 2));
        }
    };
    add("Ø", blank.diameter);
    add("Ø", blank.bore);
    add("", blank.length);
    add("", blank.width);
    add("", blank.height);
    return joined(sizes, " × ");
}

} // namespace rw

package org.chiral.eclipse.internal.problems;

import java.util.Objects;
import java.util.stream.Stream;
import org.chiral.eclipse.internal.document.Plugin;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/** Marks a project whose programs are checked whether or not they are open. */
public final class ChiralNature implements IProjectNature {
    private static final String ID = Plugin.ID + ".nature";

    private @Nullable IProject project;

    public static boolean isOn(IProject project) throws CoreException {
        return project.isAccessible() && project.hasNature(ID);
    }

    public static void set(IProject project, boolean on) throws CoreException {
        if (isOn(project) != on) {
            IProjectDescription description = project.getDescription();
            Stream<String> others = Stream.of(description.getNatureIds()).filter(id -> !id.equals(ID));
            description.setNatureIds(
                    Stream.concat(others, on ? Stream.of(ID) : Stream.empty()).toArray(String[]::new));
            project.setDescription(description, null);
        }
    }

    @Override
    public void configure() throws CoreException {
        ICommand builder = getProject().getDescription().newCommand();
        builder.setBuilderName(ChiralBuilder.ID);
        setBuilders(Stream.of(builder));
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilders(Stream.empty());
        SavedFiles.under(getProject()).forEach(SavedFiles::unmark);
    }

    private void setBuilders(Stream<ICommand> ours) throws CoreException {
        IProjectDescription description = getProject().getDescription();
        Stream<ICommand> others = Stream.of(description.getBuildSpec())
                .filter(command -> !command.getBuilderName().equals(ChiralBuilder.ID));
        description.setBuildSpec(Stream.concat(others, ours).toArray(ICommand[]::new));
        getProject().setDescription(description, null);
    }

    @Override
    public IProject getProject() {
        return Objects.requireNonNull(project);
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}

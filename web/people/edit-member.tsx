import type { ReactNode } from 'react';
import { change } from '../api/change.ts';
import { graphql } from '../api/graphql.ts';
import type { Role } from '../courses/roles.ts';
import { SectionSelect } from '../courses/section-select.tsx';
import { useCourse } from '../shell/course.ts';
import { Choice } from '../ui/choice.tsx';
import { DialogForm } from '../ui/dialog-form.tsx';
import { Field } from '../ui/field.tsx';
import type { Fields } from '../ui/fields.ts';
import { addMember } from './add-member.tsx';
import type { Member } from './people-page.tsx';
import { RoleSelect } from './role-select.tsx';

const updateMember = graphql(`
  mutation UpdateMember($input: UpdateMemberInput!) {
    updateMember(input: $input) {
      id
    }
  }
`);

const dropMember = graphql(`
  mutation DropMember($input: DropMemberInput!) {
    dropMember(input: $input) {
      id
    }
  }
`);

export function EditMember({ member }: { member: Member }): ReactNode {
  const who = { course: useCourse().slug, email: member.user.email };
  async function save(fields: Fields): Promise<void> {
    const role = fields.text('role') as Role;
    const isDropped = fields.isChecked('dropped');
    await change(updateMember, {
      ...who,
      section: fields.optionalText('section'),
      externalId: fields.optionalText('externalId'),
    });
    if (isDropped && !member.isDropped) await change(dropMember, who);
    if (!isDropped && (member.isDropped || role !== member.role)) {
      await change(addMember, { ...who, role });
    }
  }
  return (
    <DialogForm label="Edit" title={member.name} submit="Save" onSubmit={save}>
      <RoleSelect role={member.role} />
      <SectionSelect none="None" defaultValue={member.section ?? ''} />
      <Field label="Student ID" name="externalId" defaultValue={member.externalId ?? ''} />
      <Choice name="dropped" defaultChecked={member.isDropped}>
        Dropped: no access, but their work is kept
      </Choice>
    </DialogForm>
  );
}

import { useState, type ReactNode } from 'react';
import { graphql, type ResultOf } from '../api/graphql.ts';
import { request } from '../api/request.ts';
import { download } from '../files/download.ts';
import { useCourse } from '../shell/course.ts';
import { countOf } from '../text/numbers.ts';
import { ActionButton } from '../ui/action-button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Notice } from '../ui/notice.tsx';

export const exportInvitations = graphql(`
  mutation ExportInvitations($input: ExportInvitationsInput!) {
    exportInvitations(input: $input) {
      csv
      issued {
        url
        expiresAt
      }
      withheld {
        email
        reason
      }
    }
  }
`);

export function ExportInvitations(): ReactNode {
  const course = useCourse().slug;
  const [made, setMade] = useState<ResultOf<typeof exportInvitations>['exportInvitations'] | null>(
    null,
  );
  async function make(): Promise<void> {
    const result = (await request(exportInvitations, { input: { course } })).exportInvitations;
    if (result.issued.length > 0) download(`${course}-invitations.csv`, result.csv);
    setMade(result);
  }
  return (
    <>
      <ActionButton action={make}>Export invitations</ActionButton>
      {made && (
        <Dialog title="Invitations" onClose={() => setMade(null)}>
          <p>
            {made.issued.length > 0
              ? `The downloaded file has ${countOf(made.issued.length, 'link')}. Send each person their own: it works once.`
              : 'There was no link to make.'}
          </p>
          {made.withheld.map(({ email, reason }) => (
            <Notice key={email} tone="warn">
              {email}: {reason}
            </Notice>
          ))}
          <div className="row">
            <button onClick={() => setMade(null)}>Close</button>
          </div>
        </Dialog>
      )}
    </>
  );
}
